package org.doobsynth.dsl.ui.editor;

import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;

/** Plugs the language's services into the text viewer. */
final class ViewerConfiguration extends TextSourceViewerConfiguration {
    /** Wide enough for the sentence that explains each proposal. */
    private static final Point PROPOSALS = new Point(640, 240);

    private final DoobEditor editor;
    private final Reading reading;

    ViewerConfiguration(DoobEditor editor, Reading reading, IPreferenceStore preferences) {
        super(preferences);
        this.editor = editor;
        this.reading = reading;
    }

    /** None, for the inherited one checks the spelling of prose. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        Colours colours = new Colours(viewer);
        reading.addListener(colours::update);
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(colours, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(colours, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new Completions(reading), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(Hovers::popup);
        assistant.enableColoredLabels(true);
        IDialogSettings size = new DialogSettings("proposals");
        size.put(ContentAssistant.STORE_SIZE_X, PROPOSALS.x);
        size.put(ContentAssistant.STORE_SIZE_Y, PROPOSALS.y);
        assistant.setRestoreCompletionProposalSize(size);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickFixes(editor, reading));
        assistant.setInformationControlCreator(Hovers::popup);
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new Hovers(editor, reading);
    }

    @Override
    public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {

        InformationPresenter presenter = new InformationPresenter(Hovers::popup);
        presenter.setInformationProvider(new Hovers(editor, reading), IDocument.DEFAULT_CONTENT_TYPE);
        return presenter;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {
            (text, region, several) -> DefinitionLink.at(editor, reading.now(), region.getOffset())
                    .map(link -> new IHyperlink[] {link})
                    .orElse(null)
        };
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return new IAutoEditStrategy[] {new Indentation()};
    }

    @Override
    public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
        String comment = editor.getEditorInput().getName().endsWith(".prob") ? "#" : "//";
        return new String[] {comment + " ", comment, ""};
    }
}
