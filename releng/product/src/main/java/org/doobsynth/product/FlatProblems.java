package org.doobsynth.product;

import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;

/** Has a new Problems view list its messages, in a wide column. Left alone, it hides them in folded groups. */
final class FlatProblems {
    private static final String STATE = "memento";
    private static final String FLAT = """
            <view categoryGroup="none">
              <columnWidths org.eclipse.ui.ide.severityAndDescriptionField="570"
                  org.eclipse.ui.ide.resourceField="170" org.eclipse.ui.ide.locationField="70"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.severityAndDescriptionField"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.resourceField"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.locationField"/>
            </view>
            """;

    private FlatProblems() {}

    static void apply(IWorkbench workbench) {
        // In a new workspace the views have no descriptors until their registry is asked for.
        workbench.getViewRegistry();
        workbench.getService(MApplication.class).getDescriptors().stream()
                .filter(element -> IPageLayout.ID_PROBLEM_VIEW.equals(element.getElementId()))
                .forEach(view -> view.getPersistedState().putIfAbsent(STATE, FLAT));
    }
}
