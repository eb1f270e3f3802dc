package org.doobsynth.dsl.export.hoare

import java.util.List
import org.doobsynth.engine.ir.Distribution.Family

import static org.doobsynth.dsl.export.hoare.EasyCryptNotation.LOCAL

/** The template of each distribution in EasyCrypt, with the lemma that tells a proof its support. */
package class EasyCryptLaws {
    static def CharSequence declarations(List<Law> laws) '''
        «IF !laws.empty»
            (* A sample that is drawn only where g holds. *)
            op when ['a] (g : bool) (d : 'a distr) : 'a distr = if g then d else dunit witness.
            lemma when_supp ['a] (g : bool) (d : 'a distr) (v : 'a) : v \in when g d => g => v \in d.
            proof. by rewrite /when; case: g. qed.

        «ENDIF»
        «FOR law : laws»
            «definition(law)»
            lemma «law.name»_supp (g : bool)«Notation.binders(law.parameters)»«Notation.binders(#[law.value])» :
              result \in when g («LOCAL.application(law.name, law.parameters)») => g =>
              «LOCAL.lines(law.support)».
            proof.
            move=> h hg; have := when_supp _ _ _ h hg; clear h.
            by rewrite /«law.name» «unfolding(law)».
            qed.

        «ENDFOR»
    '''

    private static def CharSequence definition(Law law) {
        val String head = '''op «law.name»«Notation.binders(law.parameters)» : «law.value.sort» distr ='''
        if (law == Law.coin) {
            '''«head» Biased.dbiased p.'''
        } else if (law == Law.of(Family.UNIFORM_INTEGER)) {
            '''«head» dinter a b.'''
        } else '''
            «IF masses(law) === null»
                (* No proof reads the probabilities, so this stands for any distribution with the right support. *)
                op «law.name»_any : «law.parameters.map[sort + " -> "].join»«law.value.sort» distr.
            «ENDIF»
            «head»
              drestrict («masses(law) ?: LOCAL.application(law.name + "_any", law.parameters)»)
                (fun«Notation.binders(#[law.value])» =>
                  «LOCAL.lines(law.support)»).
        '''
    }

    /** The distribution in the terms of EasyCrypt's library, or null where that has none. */
    private static def String masses(Law law) {
        switch law.family.orElse(null) {
            case null: '''mk (fun (i : int) => «rows(law.parameters.size)»0%r)'''
            case BINOMIAL: "dbin p n"
            case GEOMETRIC: "mk (fun (i : int) => if 0 <= i then p * RField.exp (1%r - p) i else 0%r)"
            default: null
        }
    }

    private static def String rows(int count) '''«FOR row : 0 ..< count»if i = «row» then p«row» else «ENDFOR»'''

    private static def String unfolding(Law law) {
        if (law == Law.coin) "/support Biased.dbiased1E /Biased.clamp; smt()"
        else if (law == Law.of(Family.UNIFORM_INTEGER)) "supp_dinter; smt()"
        else "supp_drestrict => -[_]"
    }
}
