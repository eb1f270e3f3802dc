package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.views.AnswersView;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class ProblemsTest {
    @Test
    void aMarkerComesAndGoesAsOneTypes() throws Exception {
        DoobEditor editor = User.open("typing.doob", Programs.RUIN);
        User.clickAfter(editor, "x := x + z");
        User.type(editor, " + bonus");
        Patience.eventually(() -> assertThat(User.errors(User.file(editor)))
                .singleElement()
                .asString()
                .startsWith("6: ")
                .contains("bonus"));
        User.type(editor, "\b".repeat(" + bonus".length()));
        Patience.eventually(() -> assertThat(User.errors(User.file(editor))).isEmpty());
    }

    @Test
    void closedFilesAreCheckedWhenTheyChange() throws Exception {
        IFile file = User.save("closed.doob", "x := 1;\nquery E[y];\n");
        Patience.eventually(
                () -> assertThat(User.errors(file)).singleElement().asString().startsWith("2: "));
        User.save("closed.doob", "x := 1;\nquery E[x];\n");
        Patience.eventually(() -> assertThat(User.errors(file)).isEmpty());
    }

    @Test
    void theProblemsViewListsMessagesAndNotFoldedGroups() throws Exception {
        User.open("listed.doob", "x := 1;\nquery E[bonus];\n");
        User.read(AnswersView.ID, "listed.doob, line 2: ", "bonus");
        User.act(() -> Editors.page().showView(IPageLayout.ID_PROBLEM_VIEW));
        User.waitUntil(() -> assertThat(User.widgets(Editors.shell(), Tree.class).stream()
                        .flatMap(tree -> Arrays.stream(tree.getItems()))
                        .filter(item -> item.getText(1).equals("listed.doob"))
                        .map(TreeItem::getText)
                        .toList())
                .singleElement()
                .asString()
                .contains("bonus"));
    }

    @Test
    void anEmptyOrBinaryFileGetsOneLine() throws Exception {
        User.open("nothing.doob", "");
        User.read(AnswersView.ID, "The file is empty.");
        User.open(User.save("picture.doob", new byte[] {(byte) 0x89, 'P', 'N', 'G', 1, 2, 3, 4, 0, 0, 5, 6}));
        User.read(AnswersView.ID, "This is a binary file");
    }

    @Test
    void discardedEditsLeaveNoMarker() throws Exception {
        DoobEditor editor = User.open("discarded.doob", Programs.RUIN);
        IFile file = User.file(editor);
        User.type(editor, "end ");
        Patience.eventually(() -> assertThat(User.errors(file)).isNotEmpty());
        User.act(() -> Editors.page().closeEditor(editor, false));
        Patience.eventually(() -> assertThat(User.errors(file)).isEmpty());
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedAndSavedInPlace() throws Exception {
        Path outside = Files.createTempDirectory(Build.OWN, "παιχνίδια ").resolve("my walk.doob");
        Files.writeString(outside, Programs.WALK + "query E[t]");
        DoobEditor editor =
                User.see(() -> (DoobEditor) IDE.openEditorOnFileStore(Editors.page(), EFS.getStore(outside.toUri())));
        Patience.eventually(() -> assertThat(User.errors(User.file(editor))).hasSize(1));
        User.clickAfter(editor, "E[t]");
        User.type(editor, ";");
        User.read(AnswersView.ID, "a*(b - a)");
        User.act(() -> editor.doSave(null));
        assertThat(outside).hasContent(Programs.WALK + "query E[t];");
    }

    @Test
    void filesInOtherEncodingsGiveTheSameAnswerAndSurviveSaving() throws Exception {
        String text = Programs.RUIN.replaceAll("\\bb\\b", "é");
        Map<String, String> saved = Map.of(
                "UTF-8",
                "\uFEFF" + text,
                "UTF-16LE",
                "\uFEFF" + text.replace("\n", "\r\n"),
                "UTF-16BE",
                text,
                "windows-1252",
                text.replace("\n", "\r"));
        for (Map.Entry<String, String> form : saved.entrySet()) {
            IFile file = User.save(form.getKey() + ".doob", form.getValue().getBytes(form.getKey()));
            DoobEditor editor = User.open(file);
            User.clickAfter(editor, "query E[t");
            User.type(editor, "+1");
            User.read(AnswersView.ID, "P[x == é] = a/é", "E[t + 1]");
            User.act(() -> editor.doSave(null));
            String kept = form.getValue().startsWith("\uFEFF") ? form.getKey() : "UTF-8";
            assertThat(new String(file.readAllBytes(), kept))
                    .as(form.getKey())
                    .isEqualTo(form.getValue().replace("E[t", "E[t+1"));
        }
    }

    @Test
    void aProgramTypedFromNothingNeverThrows() throws Exception {
        DoobEditor editor = User.open("empty.doob", "");
        User.type(editor, Programs.RUIN.replace("  ", ""));
        User.read(AnswersView.ID, "a*(b - a)");
        assertThat(User.see(() -> User.text(editor)))
                .as("indented as it was typed")
                .isEqualTo(Programs.RUIN);
    }
}
