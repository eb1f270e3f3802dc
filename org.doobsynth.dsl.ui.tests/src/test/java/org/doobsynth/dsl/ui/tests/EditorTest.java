package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.editor.OutcomeMark;
import org.doobsynth.dsl.ui.views.AnswersView;
import org.doobsynth.dsl.ui.views.SheetView;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class EditorTest {
    private static final String COMPLETE = "org.eclipse.ui.edit.text.contentAssist.proposals";
    private static final String QUICK_FIX = "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";

    @Test
    void parametersSamplesAndVariablesLookDifferent() throws Exception {
        DoobEditor editor = User.open("colours.doob", Programs.RUIN);
        User.waitUntil(() -> assertThat(Stream.of("a, b", "z ~~", "x := a")
                        .map(start ->
                                editor.viewer().getTextWidget().getStyleRangeAtOffset(Programs.RUIN.indexOf(start)))
                        .map(style -> style == null ? null : style.foreground)
                        .toList())
                .doesNotContainNull()
                .doesNotHaveDuplicates());
    }

    @Test
    void completesADistributionAndMovesIntoItsArguments() throws Exception {
        DoobEditor editor = User.open("complete.doob", "x := 0;\nwhile (x < 9) do\n  z ~~ Poi\nend\n");
        User.clickAfter(editor, "Poi");
        User.command(editor, COMPLETE);
        User.choose("Poisson");
        User.waitUntil(() -> {
            assertThat(User.text(editor)).contains("z ~~ Poisson(rate)");
            assertThat(User.selection(editor)).isEqualTo("rate");
        });
    }

    @Test
    void aQuickFixCorrectsAMisspeltName() throws Exception {
        String text = "param limit : int;\nx := limit;\nquery E[x];\n";
        DoobEditor editor = User.open("misspelt.doob", text.replace(":= limit", ":= limt"));
        User.clickAfter(editor, ":= lim");
        User.command(editor, QUICK_FIX);
        User.choose("Change to");
        User.waitUntil(() -> assertThat(User.text(editor)).isEqualTo(text));
    }

    @Test
    void aQuickFixDeclaresAParameterFromAnywhereOnTheLine() throws Exception {
        DoobEditor editor = User.open("undeclared.doob", "x := 2*start;\nquery E[x];\n");
        User.command(editor, QUICK_FIX);
        User.choose("Declare");
        User.read(AnswersView.ID, "E[x] = 2*start");
    }

    @Test
    void aQuickAssistWritesTheFoundGoalsAndTheyAreProved() throws Exception {
        DoobEditor editor = User.open("unaided.doob", Programs.WALK + "query E[t];\n");
        User.read(AnswersView.ID, "a*(b - a)");
        User.command(editor, QUICK_FIX);
        User.choose("Write");
        User.waitUntil(() -> {
            assertThat(User.text(editor)).contains("\nseed ", "\nhint ", "\nvariant ");
            assertThat(User.marks(editor).stream()
                            .filter(mark -> !mark.isStale())
                            .map(mark -> mark.remark().status().word())
                            .toList())
                    .hasSizeGreaterThanOrEqualTo(4)
                    .containsOnly("proved");
        });
    }

    @Test
    void resultsStandBesideTheirGoalsAndGoStaleWithAnError() throws Exception {
        DoobEditor editor = User.open("inline.doob", Programs.RUIN);
        User.waitUntil(() -> assertThat(
                        User.marks(editor).stream().map(OutcomeMark::getText).toList())
                .containsExactly("martingale x^2 - t", "proved", "= a/b", "= a*(b - a)"));
        User.type(editor, "(\n");
        SheetView answers = User.view(AnswersView.ID);
        User.waitUntil(() -> {
            assertThat(User.marks(editor)).hasSize(4).allMatch(OutcomeMark::isStale);
            assertThat(answers.sheet().content().notice()).contains("errors");
        });
    }

    @Test
    void aPreferenceTurnsOffAnalysisWhileTyping() throws Exception {
        Preferences.store().setValue(Preferences.LIVE, false);
        User.open("paused.doob", Programs.RUIN);
        User.read(AnswersView.ID, "turned off");
        Preferences.store().setValue(Preferences.LIVE, true);
        User.read(AnswersView.ID, "a*(b - a)");
    }

    @Test
    void hoversExplainDistributionsAndSeeds() throws Exception {
        DoobEditor editor = User.open("hover.doob", Programs.RUIN);
        User.read(AnswersView.ID, "a*(b - a)");
        Map<String, String> explanations = Map.of("Ber", "mean", "see", "x^2 - t");
        for (Map.Entry<String, String> each : explanations.entrySet()) {
            User.clickAfter(editor, each.getKey());
            User.command(editor, "org.eclipse.ui.edit.text.showInformation");
            User.waitUntil(() -> assertThat(Arrays.stream(Editors.shell().getShells())
                            .flatMap(popup -> User.widgets(popup, StyledText.class).stream())
                            .map(StyledText::getText)
                            .collect(Collectors.joining()))
                    .containsIgnoringCase(each.getValue()));
        }
    }

    @Test
    void theLoopIsInTheOutlineAndFolds() throws Exception {
        DoobEditor editor = User.open("outline.doob", Programs.RUIN);
        User.waitUntil(() -> {
            Tree outline = (Tree) editor.getAdapter(IContentOutlinePage.class).getControl();
            assertThat(
                            outline == null
                                    ? List.of()
                                    : Arrays.stream(outline.getItems())
                                            .map(TreeItem::getText)
                                            .toList())
                    .anyMatch(label -> label.toString().startsWith("while"));
            editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
            assertThat(editor.viewer().getTextWidget().getText())
                    .contains("while", "query")
                    .doesNotContain("Bern");
        });
    }

    @Test
    void goesToADefinitionAndRenames() throws Exception {
        DoobEditor editor = User.open("rename.doob", Programs.RUIN);
        User.clickAfter(editor, "x := x + z");
        User.command(editor, "org.doobsynth.dsl.ui.definition");
        User.waitUntil(() -> assertThat(editor.viewer().getSelectedRange().x).isEqualTo(Programs.RUIN.indexOf("z ~~")));
        User.command(editor, "org.doobsynth.dsl.ui.rename");
        Shell dialog = User.dialog("New name for z");
        User.act(() -> User.widgets(dialog, Text.class).get(0).setText("bet"));
        User.push(dialog, "OK");
        User.waitUntil(() -> assertThat(User.text(editor)).isEqualTo(Programs.RUIN.replace("z", "bet")));
    }

    @Test
    void togglesCommentsAndFormats() throws Exception {
        DoobEditor editor = User.open("format.doob", "x:=1; // one\ny  :=x;\n");
        User.command(editor, "org.doobsynth.dsl.ui.format");
        User.waitUntil(() -> assertThat(User.text(editor)).startsWith("x := 1;").endsWith("// one\ny := x;\n"));
        User.select(editor, "y := x;");
        User.command(editor, "org.doobsynth.dsl.ui.comment");
        User.waitUntil(() -> assertThat(User.text(editor)).endsWith("\n// y := x;\n"));
        User.command(editor, "org.doobsynth.dsl.ui.comment");
        User.waitUntil(() -> assertThat(User.text(editor)).endsWith("\ny := x;\n"));
    }
}
