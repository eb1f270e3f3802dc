package org.doobsynth.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.doobsynth.dsl.editor.Folding;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.analysis.LiveAnalysis;
import org.doobsynth.dsl.ui.workspace.ClosedFiles;
import org.doobsynth.dsl.ui.workspace.ExternalFiles;
import org.doobsynth.engine.ir.Span;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The editor of {@code .doob} and {@code .prob} files. */
public final class DoobEditor extends TextEditor {
    public static final String ID = DoobPlugin.ID + ".editor";

    private static final String MATCH_BRACKETS = "matchingBrackets";
    private static final String BRACKET_COLOR = "matchingBracketsColor";

    private final Reading reading = new Reading();
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final OutlinePage outline = new OutlinePage(this, reading);
    private volatile Optional<LiveAnalysis> analysis = Optional.empty();

    public DoobEditor() {
        IPreferenceStore own = new PreferenceStore();
        own.setValue(MATCH_BRACKETS, true);
        own.setValue(BRACKET_COLOR, "140,140,140");
        own.setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH, Indentation.STEP.length());
        own.setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS, true);
        setPreferenceStore(new ChainedPreferenceStore(new IPreferenceStore[] {own, EditorsUI.getPreferenceStore()}));
        setSourceViewerConfiguration(new ViewerConfiguration(this, reading, getPreferenceStore()));
        setEditorContextMenuId("#DoobEditorContext");
    }

    /** Absent for a text that is no file, such as a revision from the local history. */
    public Optional<LiveAnalysis> analysis() {
        return analysis;
    }

    /** Has this run whenever the analysis changes, or is replaced by that of another file. */
    public void addAnalysisListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeAnalysisListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Selects what a span of the findings has become. Of a loop, the first line is enough. */
    public void reveal(Span span) {
        analysis.flatMap(live -> live.place(span)).ifPresent(this::revealStart);
    }

    void revealStart(IRegion region) {
        String text = document().get().substring(region.getOffset(), region.getOffset() + region.getLength());
        selectAndReveal(region.getOffset(), text.lines().findFirst().orElse("").length());
    }

    public ProjectionViewer viewer() {
        return (ProjectionViewer) getSourceViewer();
    }

    IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    @Override
    protected void doSetInput(IEditorInput given) throws CoreException {
        IEditorInput input = given instanceof FileStoreEditorInput external
                ? new FileEditorInput(ExternalFiles.adopt(Path.of(external.getURI())))
                : given;
        analysis.ifPresent(LiveAnalysis::dispose);
        super.doSetInput(input);
        reading.connect(input.getName(), document());
        analysis = Optional.ofNullable(ResourceUtil.getFile(input)).map(file -> new LiveAnalysis(file, document()));
        analysis.ifPresent(live -> live.addListener(this::analysisChanged));
        analysisChanged();
    }

    private void analysisChanged() {
        listeners.forEach(Runnable::run);
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
        viewer().doOperation(ProjectionViewer.TOGGLE);
        reading.addListener(
                parsed -> Folds.update(viewer().getProjectionAnnotationModel(), document(), Folding.of(parsed)));
        InlineResults results = new InlineResults(this);
        viewer().getTextWidget().addPaintListener(results);
        addAnalysisListener(results::update);
        new SourceCommands(this, reading).activate();
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        super.configureSourceViewerDecorationSupport(support);
        support.setCharacterPairMatcher(new DefaultCharacterPairMatcher(
                "()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true));
        support.setMatchingCharacterPainterPreferenceKeys(MATCH_BRACKETS, BRACKET_COLOR);
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {ID + ".keys"});
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == IContentOutlinePage.class ? type.cast(outline) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        reading.disconnect();
        analysis.ifPresent(LiveAnalysis::dispose);
        super.dispose();
        analysis.map(LiveAnalysis::file).ifPresent(ClosedFiles::recheck);
    }
}
