package org.doobsynth.dsl.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.FoundGoals;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.ui.Icons;
import org.doobsynth.dsl.ui.analysis.LiveAnalysis;
import org.doobsynth.dsl.ui.workspace.Problems;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** What Ctrl+1 offers: fixes for the problems on the caret's line, and writing the goals that the analysis found. */
final class QuickFixes implements IQuickAssistProcessor {
    private final DoobEditor editor;
    private final Reading reading;

    QuickFixes(DoobEditor editor, Reading reading) {
        this.editor = editor;
        this.reading = reading;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Document parsed = reading.now();
        List<Fix> here = parsed.fixesAt(context.getOffset());
        Stream<Fix> fixes = here.isEmpty() ? onLine(parsed, context.getOffset()) : here.stream();
        return Stream.concat(
                        fixes.distinct().map(fix -> new Offer(fix, "fix")),
                        foundGoals(editor, parsed).map(fix -> new Offer(fix, "goal")).stream())
                .toArray(ICompletionProposal[]::new);
    }

    private Stream<Fix> onLine(Document parsed, int offset) {
        int line = parsed.lines().span(offset, 0).line();
        return parsed.diagnostics().stream()
                .filter(diagnostic -> diagnostic.span().line() == line)
                .flatMap(diagnostic -> parsed.fixes(diagnostic).stream());
    }

    /** The seeds, hints and variant that the analysis of the present text found by itself, as an edit. */
    static Optional<Fix> foundGoals(DoobEditor editor, Document parsed) {
        return editor.analysis()
                .flatMap(LiveAnalysis::current)
                .flatMap(findings -> FoundGoals.write(parsed, findings.report()));
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation problem
                && problem.getMarker().getAttribute(Problems.FIXABLE, false);
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private record Offer(Fix fix, String icon) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            TextChanges.apply(document, fix.edits());
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public Image getImage() {
            return Icons.named(icon);
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            String added = fix.edits().stream()
                    .map(Edit::text)
                    .collect(Collectors.joining())
                    .strip();
            return added.contains("\n") ? Hovers.html(added) : null;
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
