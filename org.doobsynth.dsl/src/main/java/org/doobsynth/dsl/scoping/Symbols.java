package org.doobsynth.dsl.scoping;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.doob.ParameterName;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.Symbol;
import org.doobsynth.dsl.doob.Target;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.engine.ir.Expr;

/** The declarations of a model and its resolved cross-references. Reading them changes nothing in the model. */
public final class Symbols {
    private final Map<String, Symbol> declared;
    private final Map<Reference, Symbol> links = new HashMap<>();

    public Symbols(Model model) {
        this.declared = declarations(model);
        for (Reference reference : Nodes.within(model, Reference.class)) {
            Symbol symbol = reference.getSymbol();
            if (symbol != null && !symbol.eIsProxy()) {
                links.put(reference, symbol);
            }
        }
    }

    /** Each parameter, and then the first target of each other name. */
    static Map<String, Symbol> declarations(Model model) {
        Map<String, Symbol> declared = new LinkedHashMap<>();
        Stream.<Symbol>concat(
                        Nodes.within(model, ParameterName.class).stream(), Nodes.within(model, Target.class).stream())
                .filter(symbol -> symbol.getName() != null && !symbol.getName().equals(Expr.TIME.id()))
                .forEach(symbol -> declared.putIfAbsent(symbol.getName(), symbol));
        return declared;
    }

    public Optional<Symbol> of(Reference reference) {
        return Optional.ofNullable(links.get(reference));
    }

    /** The name of the variable that a reference reads, unless it reads something else. */
    public Optional<String> variable(Reference reference) {
        return of(reference).filter(Target.class::isInstance).map(Symbol::getName);
    }

    public Optional<Symbol> named(String name) {
        return Optional.ofNullable(declared.get(name));
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(declared.keySet());
    }

    /** The declarations of one kind, in the order of the text. */
    public <T extends Symbol> List<T> all(Class<T> kind) {
        return declared.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
