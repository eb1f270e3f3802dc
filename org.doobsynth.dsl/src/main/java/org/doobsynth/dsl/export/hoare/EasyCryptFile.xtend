package org.doobsynth.dsl.export.hoare

import java.util.List
import java.util.Map

import static org.doobsynth.dsl.export.hoare.EasyCryptNotation.GLOBAL
import static org.doobsynth.dsl.export.hoare.EasyCryptNotation.LOCAL

/** The template of an EasyCrypt file: the program as a module, and a Hoare lemma for each hint. */
package class EasyCryptFile {
    val Triples triples
    val EasyCryptModule module

    new(Triples triples) {
        this.triples = triples
        this.module = new EasyCryptModule(triples)
    }

    def String text() '''
        require import AllCore IntDiv Distr DBool DInterval.

        «EasyCryptLaws.declarations(triples.laws)»
        «FOR function : triples.opaqueFunctions.entrySet»
            op «function.key» : «"real -> ".repeat(function.value)»real.

        «ENDFOR»
        module M = {
          «FOR group : module.variables.groupBy[sort].entrySet»
              var «group.value.map[name].join(", ")» : «group.key»
          «ENDFOR»

          proc main() : unit = {
            «FOR flag : module.flags.values»
                M.«flag.name» <- true;
            «ENDFOR»
            «segments(module.segments)»
          }
        }.
        «FOR invariant : triples.invariants.entrySet»

            (* Holds at each test of the guard of loop «invariant.key». *)
            op inv_«invariant.key»«Notation.binders(invariant.value.variables)» : bool =
              «LOCAL.lines(invariant.value)».
        «ENDFOR»
        «FOR lemma : triples.lemmas»

            «lemma(lemma)»
        «ENDFOR»
    '''

    private def CharSequence segments(List<Segment> block) '''
        «FOR segment : block»
            «segment(segment)»
        «ENDFOR»
    '''

    private def CharSequence segment(Segment segment) {
        switch segment {
            Segment.Plain: commands(segment.commands)
            Segment.Draw: '''
                M.«segment.sample.target.name» <$ when «GLOBAL.atom(segment.when)» («law(segment.sample)»);
            '''
            Segment.Loop: '''
                «FOR copy : segment.copies.entrySet»
                    M.«copy.value.name» <- M.«copy.key.name»;
                «ENDFOR»
                while («GLOBAL.text(Term.all(#[segment.when, segment.guard]))») {
                  «segments(segment.body)»
                }
            '''
        }
    }

    private def String law(Command.Sample sample) {
        GLOBAL.application(sample.law.name, sample.arguments)
    }

    private def CharSequence commands(List<Command> block) '''
        «FOR command : block»
            «command(command)»
        «ENDFOR»
    '''

    private def CharSequence command(Command command) {
        switch command {
            Command.Assign: '''«tuple(command.targets)» <- «tuple(command.values)»;'''
            Command.If: branch(command)
            Command.Check: check(command.lemma)
        }
    }

    private def String tuple(List<? extends Term> terms) {
        if (terms.size == 1) GLOBAL.text(terms.head) else '''(«terms.map[GLOBAL.text(it)].join(", ")»)'''
    }

    private def CharSequence branch(Command.If branch) '''
        if («GLOBAL.text(branch.condition)») {
          «commands(branch.yes)»
        «otherwise(branch.no)»
    '''

    private def CharSequence otherwise(List<Command> block) {
        switch only : if (block.size == 1) block.head {
            Command.If: '''} el«branch(only)»'''
            case block.empty: "}"
            default: '''
                } else {
                  «commands(block)»
                }
            '''
        }
    }

    private def CharSequence check(Lemma lemma) '''
        «IF module.flags.containsKey(lemma)»
            «val flag = module.flags.get(lemma)»
            M.«flag.name» <- «GLOBAL.text(Term.all(#[flag, lemma.condition]))»;
        «ENDIF»
    '''

    private def CharSequence lemma(Lemma lemma) '''
        (* «lemma.title» *)
        lemma «lemma.name» : hoare [M.main :
          «GLOBAL.lines(triples.precondition)»
          ==>
          «GLOBAL.lines(module.flags.get(lemma) ?: lemma.condition)»].
        proof.
        proc.
        «proof(lemma, module.segments)».
        qed.
    '''

    /** The tactics work from the end of a block, so the proof goes by recursion on its last loop. */
    private def String proof(Lemma lemma, List<Segment> block) {
        val Segment.Loop loop = block.filter(Segment.Loop).lastOrNull
        if (loop === null) {
            return closing
        }
        '''
        auto; (while («invariant(lemma, loop)»); [
          «proof(lemma, loop.body)»
        |
          «proof(lemma, block.subList(0, block.lastIndexOf(loop)))»
        ])'''
    }

    /** The rule for loops forgets all else inside the body, so the assumptions are repeated. */
    private def String invariant(Lemma lemma, Segment.Loop loop) {
        val List<Term> always = #[triples.precondition, module.flags.get(lemma) as Term ?: Truth.TRUE]
        val String before = always.filter[it != Truth.TRUE].map[GLOBAL.clause(it) + " /\\ "].join
        val String found = GLOBAL.application("inv_" + loop.number, triples.invariants.get(loop.number).variables)
        val boolean guessed = lemma.loop == loop.number && lemma.guess != Truth.TRUE
        val String own = if (guessed) found + " /\\ " + GLOBAL.clause(lemma.guess) else found
        if (loop.when == Truth.TRUE) before + own
        else '''«before»(if «GLOBAL.text(loop.when)» then («own») else «GLOBAL.atom(unchanged(loop.copies))»)'''
    }

    private def Term unchanged(Map<Term.Var, Term.Var> copies) {
        Term.all(copies.entrySet.map[Term.condition(Op.EQUAL, key, value)].toList)
    }

    /** Each sample's support is turned into arithmetic first, or library definitions would reach the solver. */
    private def String closing() {
        val String supports = triples.laws.map['''(move=> /«name»_supp ?) || '''].join
        '''auto => />; do ? («supports»(move=> ?) || split); smt(«IF triples.uses(Op.FLOOR)»floor_bound«ENDIF»)'''
    }
}
