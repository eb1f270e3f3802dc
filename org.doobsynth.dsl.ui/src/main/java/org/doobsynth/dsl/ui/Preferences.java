package org.doobsynth.dsl.ui;

import java.time.Duration;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's preferences, and their defaults. */
public final class Preferences extends AbstractPreferenceInitializer {
    public static final String LIVE = "analyseWhileTyping";
    public static final String INLINE = "showResultsInline";
    public static final String TIME_LIMIT = "timeLimitSeconds";
    public static final String EASYCRYPT = "easycryptExecutable";

    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, DoobPlugin.ID);

    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(DoobPlugin.ID);
        defaults.putBoolean(LIVE, true);
        defaults.putBoolean(INLINE, true);
        defaults.putInt(TIME_LIMIT, 20);
    }

    public static IPreferenceStore store() {
        return STORE;
    }

    /** The limit on an analysis that no launch configuration governs. */
    public static Duration timeLimit() {
        return Duration.ofSeconds(STORE.getInt(TIME_LIMIT));
    }
}
