package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.editor.OutcomeMark;
import org.doobsynth.dsl.ui.sheet.Content;
import org.doobsynth.dsl.ui.views.SheetView;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** What a person does in the workbench, and what they see. Tests call this from their own thread. */
final class User {
    private static final String PROJECT = "Tests";

    private User() {}

    static void requireStarted() throws Exception {
        assertThat(PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isStarting())
                .isTrue();
        act(() -> assertThat(Editors.page().getEditorReferences()).isNotEmpty());
    }

    /** Leaves the workbench as it was on the first start, and fails if anything has reached the error log. */
    static void tidyUp() throws Exception {
        act(() -> {
            Arrays.stream(Display.getCurrent().getShells())
                    .filter(shell -> !shell.isDisposed() && shell.isVisible() && shell.getData() instanceof Dialog)
                    .forEach(Shell::close);
            Arrays.stream(Editors.page().getEditorReferences())
                    .filter(editor -> !editor.getTitleToolTip().equals("Examples/gamblers_ruin.doob"))
                    .forEach(editor -> Editors.page().closeEditor(editor.getEditor(false), false));
            List.of(Preferences.LIVE, Preferences.EASYCRYPT).forEach(Preferences.store()::setToDefault);
        });
        Path log = Platform.getLogFileLocation().toPath();
        String entries = Files.exists(log) ? Files.readString(log) : "";
        Files.deleteIfExists(log);
        assertThat(entries).as("the error log").isEmpty();
    }

    static void quit() throws Exception {
        act(() -> Editors.page().closeAllEditors(false));
        DoobPlugin.onUiThread(PlatformUI.getWorkbench()::close);
    }

    static <T> T see(Callable<T> look) throws Exception {
        FutureTask<T> task = new FutureTask<>(look);
        PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        try {
            return task.get(2, TimeUnit.MINUTES);
        } catch (ExecutionException thrown) {
            if (thrown.getCause() instanceof Error failure) {
                throw failure;
            }
            throw (Exception) thrown.getCause();
        }
    }

    static void act(Patience.Check action) throws Exception {
        see(() -> {
            action.run();
            return null;
        });
    }

    /** Waits until assertions on the widgets hold. */
    static void waitUntil(Patience.Check check) throws Exception {
        Patience.eventually(() -> act(check));
    }

    static IFile save(String name, byte[] bytes) throws Exception {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        if (!project.exists()) {
            project.create(null);
            project.open(null);
        }
        IFile file = project.getFile(name);
        file.write(bytes, true, false, false, null);
        return file;
    }

    static IFile save(String name, String text) throws Exception {
        return save(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static DoobEditor open(IFile file) throws Exception {
        return see(() -> (DoobEditor) IDE.openEditor(Editors.page(), file));
    }

    static DoobEditor open(String name, String text) throws Exception {
        return open(save(name, text));
    }

    static String example(String name) throws Exception {
        return Files.readString(Build.ROOT.resolve("examples").resolve(name));
    }

    static IFile file(DoobEditor editor) {
        return ResourceUtil.getFile(editor.getEditorInput());
    }

    static String text(DoobEditor editor) {
        return editor.viewer().getDocument().get();
    }

    static String selection(DoobEditor editor) {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    /** Puts the caret after the first occurrence of the text. */
    static void clickAfter(DoobEditor editor, String text) throws Exception {
        act(() -> editor.selectAndReveal(text(editor).indexOf(text) + text.length(), 0));
    }

    static void select(DoobEditor editor, String text) throws Exception {
        act(() -> editor.selectAndReveal(text(editor).indexOf(text), text.length()));
    }

    /** Sends each character as a key, so that the editor's own reactions to typing take place. */
    static void type(DoobEditor editor, String keys) throws Exception {
        for (char key : keys.toCharArray()) {
            act(() -> press(editor.viewer().getTextWidget(), key == '\n' ? SWT.CR : key));
        }
    }

    static void press(Control control, int key) {
        Event event = new Event();
        event.keyCode = key;
        event.character = key <= Character.MAX_VALUE ? (char) key : 0;
        control.notifyListeners(SWT.KeyDown, event);
    }

    /** Starts a command on the part, and does not wait, since it may open a dialog. */
    static void command(IWorkbenchPart part, String serialized) throws Exception {
        act(() -> {
            part.getSite().getShell().forceActive();
            Editors.page().activate(part);
        });
        ParameterizedCommand command =
                part.getSite().getService(ICommandService.class).deserialize(serialized);
        DoobPlugin.onUiThread(() -> SafeRunner.run(
                () -> part.getSite().getService(IHandlerService.class).executeCommand(command, null)));
    }

    /** Picks the entry of the pop-up list that starts with the text. */
    static void choose(String start) throws Exception {
        waitUntil(() -> {
            List<TableItem> items = Arrays.stream(Display.getCurrent().getShells())
                    .filter(shell -> shell.getParent() != null)
                    .flatMap(shell -> widgets(shell, Table.class).stream())
                    .flatMap(table -> Arrays.stream(table.getItems()))
                    .toList();
            assertThat(items.stream().map(TableItem::getText).toList()).anyMatch(label -> label.startsWith(start));
            TableItem item = items.stream()
                    .filter(each -> each.getText().startsWith(start))
                    .findFirst()
                    .orElseThrow();
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    /** The dialog that shows the words, once it is open. */
    static Shell dialog(String words) throws Exception {
        List<Shell> found = new ArrayList<>();
        waitUntil(() -> {
            Arrays.stream(Display.getCurrent().getShells())
                    .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
                    .filter(shell -> widgets(shell, Label.class).stream()
                            .anyMatch(label -> label.getText().contains(words)))
                    .forEach(found::add);
            assertThat(found).as("a dialog that says " + words).isNotEmpty();
        });
        return found.get(0);
    }

    static void push(Control parent, String label) throws Exception {
        act(() -> {
            List<Button> buttons = widgets(parent, Button.class);
            Button button = buttons.stream()
                    .filter(each -> each.getText().replace("&", "").equals(label))
                    .findFirst()
                    .orElseThrow();
            assertThat(button.isEnabled()).as(label).isTrue();
            button.setSelection(true);
            button.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Fills the first fields, in order. */
    static void enter(Control parent, String... texts) throws Exception {
        for (int i = 0; i < texts.length; i++) {
            int field = i;
            act(() -> widgets(parent, Text.class).get(field).setText(texts[field]));
        }
    }

    static <T> List<T> widgets(Control root, Class<T> type) {
        List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(widgets(child, type)));
        }
        return found;
    }

    static SheetView view(String id) throws Exception {
        return see(() -> (SheetView) Editors.page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
    }

    /** Waits until the view is up to date and shows each of the texts. */
    static void read(String id, String... texts) throws Exception {
        SheetView view = view(id);
        waitUntil(() -> {
            Content content = view.sheet().content();
            String cards = content.cards().stream().map(card -> card.text(true)).collect(Collectors.joining("\n"));
            assertThat(cards.isEmpty() ? content.advice() : cards).contains(texts);
            assertThat(content.stale()).as("stale").isFalse();
        });
    }

    static List<String> errors(IFile file) throws Exception {
        return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .map(marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    /** What stands beside the goals, from the top down. */
    static List<OutcomeMark> marks(DoobEditor editor) {
        IAnnotationModel model = editor.viewer().getAnnotationModel();
        List<OutcomeMark> marks = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation instanceof OutcomeMark mark) {
                marks.add(mark);
            }
        });
        marks.sort(Comparator.comparingInt(mark -> model.getPosition(mark).getOffset()));
        return marks;
    }
}
