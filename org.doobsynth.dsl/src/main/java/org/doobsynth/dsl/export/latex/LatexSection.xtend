package org.doobsynth.dsl.export.latex

import java.util.List
import java.util.Locale
import java.util.Map
import java.util.Optional
import org.doobsynth.engine.ir.Expr
import org.doobsynth.engine.ir.Program
import org.doobsynth.engine.ir.Rational
import org.doobsynth.engine.ir.Statement
import org.doobsynth.engine.report.Answer
import org.doobsynth.engine.report.LoopFacts
import org.doobsynth.engine.report.Martingale
import org.doobsynth.engine.report.Obligation
import org.doobsynth.engine.report.Report
import org.doobsynth.engine.report.Result
import org.doobsynth.engine.report.Step
import org.doobsynth.engine.report.Stopping
import org.doobsynth.engine.report.Verdict
import org.doobsynth.engine.report.Witness

import static org.doobsynth.dsl.export.latex.TexCharacters.prose

/** The template of a section of a paper: the program, and all that its report says. */
class LatexSection {
    /** A formula whose source is no longer than this stays in its sentence. */
    static val int SHORT = 70

    /** The section. Outside a document it makes one of its own, so it both compiles alone and can be input. */
    static def String of(String file, String text, Program program, Report report) '''
        % Compile this file as it is, or \input it into a paper. It needs no package.
        \expandafter\ifx\csname @nodocument\endcsname\relax
          \let\doobbegin\relax \let\doobend\relax
        \else
          \def\doobbegin{\documentclass{article}\begin{document}} \def\doobend{\end{document}}
        \fi
        \doobbegin

        \section{Analysis of «prose(file)»}
        \begingroup
        \raggedright \binoppenalty100 \relpenalty3000
        % A displayed formula that may break across lines.
        \def\doobshow#1{\par\nopagebreak\smallskip
          {\advance\leftskip2em \hangindent2em \lineskiplimit3pt \lineskip3pt \noindent#1\par}\smallskip}
        % A numbered line of the program, and its indentation.
        \def\doobline#1#2#3{\par\noindent\hangindent\dimexpr4em+#2em/2\relax
          \makebox[2em][r]{\scriptsize#1\quad}\hspace*{\dimexpr#2em/2\relax}{\small\ttfamily#3}\par}

        «Listing.of(text)»

        \medskip\noindent
        Here $t$ counts the iterations, and means and probabilities are taken where the query stands.
        «IF !report.assumed.empty»
            The distributions also need «math(Expr.all(report.assumed))», which is assumed.
        «ENDIF»
        «part("Loops", report.loops.map[loop(it)])»
        «part("Checks", report.obligations.map[check])»
        «part("Martingales", report.martingales.map[martingale(it)])»
        «part("Answers", report.answers.map[answer(it, program)])»
        \par\endgroup
        \doobend
    '''

    private static def CharSequence part(String title, List<CharSequence> paragraphs) '''
        «IF !paragraphs.empty»

            \subsection*{«title»}
            «FOR paragraph : paragraphs»

                «paragraph»
            «ENDFOR»
        «ENDIF»
    '''

    private static def CharSequence loop(LoopFacts loop) '''
        «val end = loop.termination»
        \paragraph{The loop on line «loop.span.line»} «prose(end.strength.phrase)» («prose(end.argument)»).
        «IF end.variant.present»
            The argument measures progress by «math(end.variant.get)»«clause(", which is at most ", end.upper)»«
                clause(", with $\\varepsilon = {}$", end.epsilon)».
        «ENDIF»
        «facts("At each test of its guard", loop.invariant)»
        «facts("At its exit", loop.exitFacts)»
    '''

    private static def CharSequence facts(String place, List<Expr> facts) '''
        «IF !facts.empty»
            «place», «ending(Expr.all(facts))»
        «ENDIF»
    '''

    private static def CharSequence check(Obligation check) '''
        \paragraph{«check.kind.name.toLowerCase(Locale.ROOT).toFirstUpper»«line(check.span.line)».}
        «code(check.claim)»
        «switch verdict : check.verdict {
            Verdict.Proved: '''is \emph{proved}: «sentence(verdict.reason)»'''
            Verdict.Unknown: '''is \emph{undecided}: «sentence(verdict.reason)»'''
            Verdict.Refuted: '''
                is \emph{refuted}: «sentence(verdict.reason)»
                «witness(verdict.witness)»
            '''
        }»
    '''

    private static def CharSequence witness(Witness witness) '''
        «IF !witness.parameters.empty»
            It fails at «values(witness.parameters)».
        «ENDIF»
        «IF !witness.run.empty»
            This run shows it:
            «FOR frame : witness.run»
                \doobshow{«FOR draw : frame.draws BEFORE "draw " SEPARATOR ", " AFTER "; then "»«
                    value(draw.name, draw.value)»«ENDFOR»«values(frame.state)»}
            «ENDFOR»
        «ENDIF»
    '''

    private static def CharSequence martingale(Martingale found) '''
        \paragraph{«IF found.inferred»A seed found for the loop«ELSE»The seed«ENDIF»«line(found.span.line)».}
        «IF found.when != Expr.TRUE»
            Suppose that «ending(found.when)»
        «ENDIF»
        «IF found.derivation.empty»
            The seed «math(found.seed)» has the drift «math(found.drift)», so this is a martingale:
            «ending(found.martingale)»
        «ELSE»
            «IF found.seed == found.martingale»The seed is itself«ELSE»The seed «math(found.seed)» gives«ENDIF»
            the martingale «ending(found.martingale)»
            «steps(found.derivation)»
        «ENDIF»
        «switch stopping : found.stopping {
            Stopping.Open: '''No stopping rule applies: «sentence(stopping.reason)»'''
            Stopping.Applies: '''
                «IF !found.derivation.containsAll(stopping.premises)»
                    Optional stopping applies by the rule of \emph{«stopping.rule.title»}«
                        clause(", with the bound ", stopping.bound)».
                    «steps(stopping.premises)»
                «ENDIF»
                «IF found.fact.present && !found.derivation.exists[formula == found.fact]»
                    Therefore «ending(found.fact.get)»
                «ENDIF»
            '''
        }»
    '''

    private static def CharSequence answer(Answer answer, Program program) '''
        \paragraph{Query«line(answer.span.line)».} «quantity(answer, program)»
        «switch result : answer.result {
            Result.Unknown: '''is \emph{unknown}: «sentence(result.reason)»'''
            Result.Proved: '''
                is \emph{proved} to be
                «cases(result.cases)»
            '''
            Result.Conditional: '''
                is \emph{conditionally}
                «cases(result.cases)»
                These premises are open: «sentence(result.open.join("; "))»
            '''
            Result.Bounded: '''
                is \emph{proved to be bounded}:
                «FOR range : result.cases»
                    \doobshow{«bounds(range)»«when(range.when)»}
                «ENDFOR»
            '''
        }»
        «IF !answer.rules.empty»
            It rests on optional stopping («answer.rules.map[title].join(", ")»).
        «ENDIF»
        «steps(answer.derivation)»
    '''

    private static def String quantity(Answer answer, Program program) {
        val Statement.Query query = program.body.filter(Statement.Query).findFirst[text == answer.query]
        if (query === null) code(answer.query)
        else math(query.quantity) + query.horizon.map[" after " + math + " iterations"].orElse("")
    }

    private static def CharSequence cases(List<Result.Case> cases) '''
        «FOR one : cases»
            \doobshow{«large(one.value)»«when(one.when)»}
        «ENDFOR»
    '''

    private static def String bounds(Result.Range range) {
        if (range.lower.present && range.lower == range.upper) {
            return "exactly " + large(range.lower.get)
        }
        val List<String> ends =
            #[range.lower.map["at least " + large].orElse(null), range.upper.map["at most " + large].orElse(null)]
        if (ends.filterNull.empty) "no bound is known" else ends.filterNull.join(" and ")
    }

    private static def CharSequence steps(List<Step> steps) '''
        «IF !steps.empty»
            \begin{enumerate}\itemsep0pt
            «FOR step : steps»
                \item «prose(step.text)»«IF step.formula.present» «ending(step.formula.get)»«ENDIF»
            «ENDFOR»
            \end{enumerate}
        «ENDIF»
    '''

    private static def String values(Map<String, Rational> values) {
        values.entrySet.map[value(key, value)].join(", ")
    }

    private static def String value(String name, Rational value) '''$«TexNames.of(name)» = «value»$'''

    private static def String when(Expr condition) {
        if (condition == Expr.TRUE) "" else "\\quad if " + math(condition)
    }

    private static def String clause(String lead, Optional<Expr> formula) {
        formula.map[lead + math].orElse("")
    }

    private static def String line(int line) {
        if (line > 0) " on line " + line else ""
    }

    private static def String sentence(String text) {
        prose(if (text.endsWith(".")) text else text + ".")
    }

    private static def String code(String text) {
        "\\texttt{" + TexCharacters.typewriter(text.replaceAll("\\s+", " ")) + "}"
    }

    /** The formula that a sentence ends with. */
    private static def String ending(Expr formula) {
        if (Tex.formula(formula).length <= SHORT) math(formula) + "." else '''\doobshow{«large(formula)».}'''
    }

    private static def String large(Expr formula) '''$\displaystyle «Tex.formula(formula)»$'''

    private static def String math(Expr formula) '''$«Tex.formula(formula)»$'''
}
