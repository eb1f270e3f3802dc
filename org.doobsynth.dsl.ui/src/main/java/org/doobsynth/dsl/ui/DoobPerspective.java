package org.doobsynth.dsl.ui;

import java.util.List;
import org.doobsynth.dsl.ui.commands.NewProgramWizard;
import org.doobsynth.dsl.ui.views.AnswersView;
import org.doobsynth.dsl.ui.views.HintsView;
import org.doobsynth.dsl.ui.views.MartingalesView;
import org.doobsynth.dsl.ui.views.SimulationView;
import org.doobsynth.dsl.ui.views.VariantsView;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;

/** Files on the left, the program in the middle with its checks below, and its results on the right. */
public final class DoobPerspective implements IPerspectiveFactory {
    public static final String ID = DoobPlugin.ID + ".perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.58f, "files").addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("answers", IPageLayout.RIGHT, 0.63f, editors).addView(AnswersView.ID);
        layout.createFolder("martingales", IPageLayout.BOTTOM, 0.42f, "answers").addView(MartingalesView.ID);

        IFolderLayout checks = layout.createFolder("checks", IPageLayout.BOTTOM, 0.58f, editors);
        List<String> views = List.of(
                HintsView.ID,
                VariantsView.ID,
                SimulationView.ID,
                IPageLayout.ID_PROBLEM_VIEW,
                IConsoleConstants.ID_CONSOLE_VIEW);
        views.forEach(checks::addView);
        checks.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        checks.addPlaceholder("org.eclipse.pde.runtime.LogView");

        List.of(AnswersView.ID, MartingalesView.ID, IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE)
                .forEach(layout::addShowViewShortcut);
        views.forEach(layout::addShowViewShortcut);
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addNewWizardShortcut(NewProgramWizard.ID);
        layout.addNewWizardShortcut(BasicNewFolderResourceWizard.WIZARD_ID);
    }
}
