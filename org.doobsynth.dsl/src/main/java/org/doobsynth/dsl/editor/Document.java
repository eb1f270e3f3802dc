package org.doobsynth.dsl.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.doobsynth.dsl.Checked;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.polar.Converter;
import org.doobsynth.dsl.scoping.Symbols;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.dsl.validation.Semantics;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import org.eclipse.emf.ecore.EObject;

/** One version of a text, parsed. It never changes, so any thread may ask about it. */
public final class Document {
    private final Source source;
    private final Lines lines;
    private final Checked checked;
    private final Optional<Symbols> symbols;
    private final List<Diagnostic> diagnostics;
    private final List<Problem> problems;

    private Document(Source source) {
        this.source = source;
        this.lines = source.lines();
        if (source.isPolar() || source.refusal().isPresent()) {
            this.checked = Checked.unread(source.text());
            this.diagnostics = Frontend.translate(Request.of(source)).diagnostics();
            this.problems = source.refusal().isPresent() || diagnostics.isEmpty()
                    ? List.of()
                    : Converter.convert(source.text(), List.of()).problems();
        } else {
            this.checked = Checked.of(source.text());
            this.problems = checked.problems();
            this.diagnostics = lines.place(problems);
        }
        this.symbols = checked.semantics().map(Semantics::symbols).or(() -> model().map(Symbols::new));
    }

    public static Document of(Source source) {
        return DeepStack.call(() -> new Document(source));
    }

    public Source source() {
        return source;
    }

    public Lines lines() {
        return lines;
    }

    /** What the front end finds. Contradictory assumptions are for the engine to find. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The fixes of a diagnostic of this document, best first. */
    public List<Fix> fixes(Diagnostic diagnostic) {
        return fixes(problem -> problem.offset() == diagnostic.span().offset()
                && problem.code().id().equals(diagnostic.code()));
    }

    /** The fixes of the problems at an offset or, if there are none, of those on its line. */
    public List<Fix> fixesAt(int offset) {
        List<Fix> here = fixes(problem -> problem.offset() <= offset && offset <= problem.offset() + problem.length());
        return here.isEmpty() ? fixes(problem -> lines.number(problem.offset()) == lines.number(offset)) : here;
    }

    private List<Fix> fixes(Predicate<Problem> wanted) {
        return problems.stream()
                .filter(wanted)
                .flatMap(problem -> problem.fixes().stream())
                .distinct()
                .toList();
    }

    /** The tokens of .doob text, of which a .prob file has none. */
    Tokens tokens() {
        return checked.syntax().tokens();
    }

    /** As much of the model as could be parsed. */
    Optional<Model> model() {
        return checked.syntax().model();
    }

    Optional<Symbols> symbols() {
        return symbols;
    }

    /** Present if the whole text parsed. */
    Optional<Semantics> semantics() {
        return checked.semantics();
    }

    Optional<Program> program() {
        return checked.program(lines::span);
    }

    Span span(Token token) {
        return lines.span(token.offset(), token.length());
    }

    Span span(EObject part) {
        return Nodes.span(part, lines::span);
    }

    /** The text of a span on one line, without comments. */
    String text(Span span) {
        return tokens().text(tokens().indexAt(span.offset()), tokens().indexAt(span.offset() + span.length()));
    }

    /** The index of the word that an offset is in or at the end of, and else of the token after the offset. */
    int wordAt(int offset) {
        int at = tokens().indexAt(offset);
        boolean inWord = tokens().get(at).isWord() && tokens().get(at).offset() <= offset;
        return !inWord && tokens().get(at - 1).isWord() && tokens().get(at - 1).end() == offset ? at - 1 : at;
    }
}
