package org.doobsynth.dsl;

import org.doobsynth.dsl.scoping.DoobScopeProvider;
import org.doobsynth.dsl.syntax.PlainDoobParser;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Xtext's services for .doob text. */
public final class DoobRuntimeModule extends AbstractDoobRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return PlainDoobParser.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return DoobScopeProvider.class;
    }
}
