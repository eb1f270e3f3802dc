package org.doobsynth.dsl.ui;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.FileFieldEditor;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The DoobSynth page of the preferences. */
public final class PreferencesPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public static final String ID = DoobPlugin.ID + ".preferences";

    public PreferencesPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
    }

    @Override
    protected void createFieldEditors() {
        Composite page = getFieldEditorParent();
        addField(new BooleanFieldEditor(Preferences.LIVE, "Analyse after a pause in &typing", page));
        addField(new BooleanFieldEditor(Preferences.INLINE, "Show results &beside the goals in the editor", page));
        IntegerFieldEditor limit = new IntegerFieldEditor(Preferences.TIME_LIMIT, "Time &limit in seconds:", page, 4);
        limit.setValidRange(1, 3600);
        addField(limit);
        FileFieldEditor easycrypt = new FileFieldEditor(Preferences.EASYCRYPT, "&EasyCrypt program:", true, page);
        easycrypt.getTextControl(page).setMessage("easycrypt on the PATH");
        addField(easycrypt);
    }
}
