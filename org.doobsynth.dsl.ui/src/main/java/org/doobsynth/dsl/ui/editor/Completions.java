package org.doobsynth.dsl.ui.editor;

import java.util.Locale;
import org.doobsynth.dsl.editor.Completion;
import org.doobsynth.dsl.editor.Proposal;
import org.doobsynth.dsl.ui.Icons;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.GlobalTemplateVariables;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.eclipse.jface.viewers.StyledString;
import org.jspecify.annotations.Nullable;

/** Offers the language's proposals as templates, whose holes Tab moves through. */
final class Completions implements IContentAssistProcessor {
    private static final TemplateContextType HOLES = new TemplateContextType(DoobEditor.ID);

    static {
        HOLES.addResolver(new GlobalTemplateVariables.Cursor());
    }

    private final Reading reading;

    Completions(Reading reading) {
        this.reading = reading;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return Completion.at(reading.now(), offset).stream()
                .map(proposal -> new Offer(proposal, viewer.getDocument()))
                .toArray(ICompletionProposal[]::new);
    }

    private static final class Offer extends TemplateProposal implements ICompletionProposalExtension6 {
        private final Proposal proposal;

        Offer(Proposal proposal, IDocument document) {
            super(
                    new Template(
                            proposal.label(),
                            proposal.detail(),
                            HOLES.getId(),
                            TextChanges.withLineEndsOf(document, proposal.template()),
                            false),
                    new DocumentTemplateContext(HOLES, document, proposal.offset(), proposal.length()),
                    new Region(proposal.offset(), proposal.length()),
                    Icons.named(proposal.kind().name().toLowerCase(Locale.ROOT)));
            this.proposal = proposal;
        }

        @Override
        public String getDisplayString() {
            return getStyledDisplayString().getString();
        }

        @Override
        public StyledString getStyledDisplayString() {
            return new StyledString(proposal.label()).append("   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return proposal.text().contains("\n") ? Hovers.html(proposal.text()) : null;
        }
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return "Nothing can be completed here.";
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
