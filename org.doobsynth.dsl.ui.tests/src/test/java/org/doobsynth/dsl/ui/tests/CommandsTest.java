package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.commands.NewProgramWizard;
import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.views.AnswersView;
import org.doobsynth.dsl.ui.views.HintsView;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class CommandsTest {
    private static final String EASYCRYPT = "org.doobsynth.dsl.ui.export(format=EASYCRYPT)";

    @Test
    void everyTemplateOfTheWizardIsAProvedProgram() throws Exception {
        DoobEditor place = User.open("place.doob", Programs.WALK);
        Map<String, String> answers = Map.of(
                "A random walk between two barriers", "E[t] = a*(b - a) (proved)",
                "Try until the first success", "E[t] = 1/p (proved)",
                "A loop with a seed, a variant and a hint", "E[t] = n/p (proved)",
                "Moments after n steps", "Var[x] after n = 4*n (proved)");
        for (Map.Entry<String, String> template : answers.entrySet()) {
            User.command(place, "org.eclipse.ui.newWizard(newWizardId=" + NewProgramWizard.ID + ")");
            Shell wizard = User.dialog("Doob Program");
            User.act(() -> User.widgets(wizard, Text.class).stream()
                    .filter(field -> field.getText().equals("program.doob"))
                    .forEach(field -> field.setText(template.getKey())));
            User.push(wizard, template.getKey());
            User.push(wizard, "Finish");
            User.waitUntil(() ->
                    assertThat(Editors.page().getActiveEditor().getTitle()).isEqualTo(template.getKey() + ".doob"));
            User.read(AnswersView.ID, template.getValue());
        }
    }

    @Test
    void withoutEasyCryptTheFileIsWrittenAndAnEditedOneIsKept() throws Exception {
        Preferences.store()
                .setValue(
                        Preferences.EASYCRYPT, Build.OWN.resolve("no-easycrypt").toString());
        DoobEditor editor = User.open("export.doob", Programs.RUIN);
        Path file = ProgramFiles.sibling(User.file(editor), "ec");
        User.command(editor, EASYCRYPT);
        User.push(User.dialog("not checked"), "OK");
        assertThat(file).content().contains("hoare", "qed.");
        User.act(() -> Editors.page().closeEditor(Editors.page().getActiveEditor(), false));

        Files.writeString(file, "(* mine *)\n", StandardOpenOption.APPEND);
        User.command(editor, EASYCRYPT);
        User.push(User.dialog("has been edited"), "Keep");
        User.push(User.dialog("not checked"), "OK");
        assertThat(file).content().endsWith("(* mine *)\n");
    }

    /** EasyCrypt has no Debian package, so a script that accepts everything stands in for it. */
    @Test
    void theProversVerdictAppearsBesideTheHint() throws Exception {
        Path prover = Files.writeString(Build.OWN.resolve("accepting-prover"), "#!/bin/sh\nexit 0\n");
        assertThat(prover.toFile().setExecutable(true)).isTrue();
        Preferences.store().setValue(Preferences.EASYCRYPT, prover.toString());
        User.command(User.open("checked.doob", Programs.RUIN), EASYCRYPT);
        User.read(HintsView.ID, "hint x == 0 || x == b (proved)", "EasyCrypt: accepted");
    }

    @Test
    void aPolarFileIsConvertedFromTheProjectExplorer() throws Exception {
        IFile polar = User.save("coin.prob", "x = 0\nwhile x == 0:\n    x = Bernoulli(1/4)\nend\n");
        IViewPart explorer = User.see(() -> Editors.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
        User.act(() -> ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(polar)));
        User.command(explorer, "org.doobsynth.dsl.ui.convert");
        User.waitUntil(
                () -> assertThat(Editors.page().getActiveEditor().getTitle()).isEqualTo("coin.doob"));
        User.read(AnswersView.ID, "E[t] = 4 (proved)");
    }
}
