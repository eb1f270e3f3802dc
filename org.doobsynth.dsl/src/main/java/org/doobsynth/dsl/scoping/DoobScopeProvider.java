package org.doobsynth.dsl.scoping;

import java.util.Collection;
import java.util.List;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.doob.Series;
import org.doobsynth.dsl.doob.Symbol;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.OnChangeEvictingCache;

/** Parameters and variables are visible everywhere, and the index of a series in its term. */
public final class DoobScopeProvider implements IScopeProvider {
    private final OnChangeEvictingCache cache = new OnChangeEvictingCache();

    @Override
    public IScope getScope(EObject context, EReference reference) {
        EObject parent = context.eContainer();
        if (parent == null) {
            return cache.get(IScope.class, context.eResource(), () -> {
                Collection<Symbol> declared =
                        Symbols.declarations((Model) context).values();
                return MapBasedScope.createScope(IScope.NULLSCOPE, Scopes.scopedElementsFor(declared));
            });
        }
        IScope outer = getScope(parent, reference);
        return parent instanceof Series series && context.equals(series.getTerm()) && series.getIndex() != null
                ? Scopes.scopeFor(List.of(series.getIndex()), outer)
                : outer;
    }
}
