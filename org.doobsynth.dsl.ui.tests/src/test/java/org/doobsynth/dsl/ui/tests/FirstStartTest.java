package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.doobsynth.dsl.ui.DoobPerspective;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.views.AnswersView;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class FirstStartTest {
    @Test
    void showsGamblersRuinAnalysedInItsOwnPerspective() throws Exception {
        User.waitUntil(() -> {
            assertThat(Editors.shell().getText()).isEqualTo("Examples/gamblers_ruin.doob - DoobSynth");
            assertThat(Editors.page().getPerspective().getId()).isEqualTo(DoobPerspective.ID);
        });
        User.read(AnswersView.ID, "E[t] = a*(b - a) (proved)");
    }

    @Test
    void hasEveryExampleInAProject() throws Exception {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        try (Stream<Path> files = Files.list(Build.ROOT.resolve("examples"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".doob"))
                            .toList())
                    .isNotEmpty()
                    .allMatch(name -> project.getFile(name).exists());
        }
    }
}
