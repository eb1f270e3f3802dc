package org.doobsynth.dsl.validation;

import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.flow.History;
import org.doobsynth.dsl.flow.Initialisation;
import org.doobsynth.dsl.scoping.Symbols;
import org.doobsynth.dsl.types.Constants;
import org.doobsynth.dsl.types.Types;

/** What is known of a model that parsed: its names, types and flow. */
public record Semantics(
        Model model,
        Symbols symbols,
        Constants constants,
        Types types,
        Initialisation initialisation,
        History history) {
    public static Semantics of(Model model) {
        Symbols symbols = new Symbols(model);
        Constants constants = new Constants();
        Initialisation initialisation = new Initialisation(model, symbols);
        History history = new History(model, symbols, constants, initialisation);
        return new Semantics(model, symbols, constants, new Types(model, symbols, constants), initialisation, history);
    }
}
