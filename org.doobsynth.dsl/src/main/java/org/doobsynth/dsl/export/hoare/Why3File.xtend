package org.doobsynth.dsl.export.hoare

import java.util.List

import static org.doobsynth.dsl.export.hoare.Why3Notation.FORMULA
import static org.doobsynth.dsl.export.hoare.Why3Notation.PROGRAM

/** The template of a WhyML file: the program as one function, with its invariants and a check for each hint. */
package class Why3File {
    /** A goal for each path keeps products with a sample linear, but only so many are worth the wait. */
    static val int MOST_PATHS = 64

    val Triples triples

    new(Triples triples) {
        this.triples = triples
    }

    def String text() '''
        module Hints
          «theories»
          «FOR law : triples.laws»

              val «law.name»«Notation.binders(law.parameters)» : «law.value.sort»
                ensures {«formula(law.support)»}
          «ENDFOR»

          let main«IF triples.parameters.empty» ()«ENDIF»«Notation.binders(triples.parameters)» : unit
            requires {«formula(triples.precondition)»}
            «IF !triples.invariants.empty»
                diverges
            «ENDIF»
          =«IF Command.paths(triples.body) > MOST_PATHS» [@vc:sp] (* One goal for all paths. *)«ENDIF»
            «FOR variable : (triples.state + Command.written(triples.body)).toSet»
                let ref «variable.name» = any «variable.sort» in
            «ENDFOR»
            «commands(triples.body)»
        end
    '''

    /** Each `val` lets programs call a function of the logic. Like EasyCrypt's, these divisions are total. */
    private def CharSequence theories() '''
        use int.Int
        «IF triples.uses(Op.REMAINDER)»
            use int.EuclideanDivision
            val mod (a b : int) : int ensures { result = mod a b }
        «ENDIF»
        «IF triples.usesReals»
            use real.RealInfix
            val (=) (a b : real) : bool ensures { result <-> a = b }
            val (/.) (a b : real) : real ensures { result = a /. b }
        «ENDIF»
        «IF triples.uses(Op.TO_REAL)»
            use real.FromInt
            val from_int (a : int) : real ensures { result = from_int a }
        «ENDIF»
        «IF triples.uses(Op.FLOOR)»
            use real.Truncate
            val floor (a : real) : int ensures { result = floor a }
        «ENDIF»
        «IF triples.uses(Op.POWER)»
            use real.PowerInt
            val power (a : real) (n : int) : real ensures { result = power a n }
        «ENDIF»
        «FOR function : triples.opaqueFunctions.entrySet»
            val function «function.key»«" real".repeat(function.value)» : real
        «ENDFOR»
    '''

    private def CharSequence commands(List<Command> block) '''
        «IF block.empty»
            ();
        «ENDIF»
        «FOR command : block»
            «command(command)»
        «ENDFOR»
    '''

    private def CharSequence command(Command command) {
        switch command {
            Command.Assign: '''«tuple(command.targets)» <- «tuple(command.values)»;'''
            Command.Sample:
                '''«command.target.name» <- «PROGRAM.application(command.law.name, command.arguments)»;'''
            Command.If: branch(command)
            Command.While: loop(command)
            Command.Check: '''
                (* «command.lemma.title» *)
                check { [@expl:«command.lemma.name»]«formula(command.lemma.condition)»};
            '''
        }
    }

    private def String tuple(List<? extends Term> terms) {
        if (terms.size == 1) value(terms.head) else '''(«terms.map[value].join(", ")»)'''
    }

    private def String value(Term term) {
        if (term.is(Op.CONDITIONAL)) PROGRAM.atom(term) else PROGRAM.text(term)
    }

    private def CharSequence branch(Command.If branch) '''
        if «PROGRAM.text(branch.condition)» then begin
          «commands(branch.yes)»
        «otherwise(branch.no)»
    '''

    private def CharSequence otherwise(List<Command> block) {
        switch only : if (block.size == 1) block.head {
            Command.If: '''end else «branch(only)»'''
            case block.empty: "end;"
            default: '''
                end else begin
                  «commands(block)»
                end;
            '''
        }
    }

    private def CharSequence loop(Command.While loop) '''
        while «PROGRAM.text(loop.guard)» do
          invariant {«formula(triples.invariants.get(loop.number))»}
          «FOR lemma : triples.lemmas.filter[it.loop == loop.number && guess != Truth.TRUE]»
              invariant { [@expl:guess for «lemma.name»]«formula(lemma.guess)»}
          «ENDFOR»
          «commands(loop.body)»
        done;
    '''

    /** A formula with the space around it. */
    private def String formula(Term term) {
        val String lines = FORMULA.lines(term)
        (if (lines.contains("\n")) ("\n" + lines).replace("\n", "\n  ") else " " + lines) + " "
    }
}
