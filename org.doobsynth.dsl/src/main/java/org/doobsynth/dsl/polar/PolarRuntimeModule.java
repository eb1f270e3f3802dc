package org.doobsynth.dsl.polar;

import org.eclipse.xtext.parser.IParser;

/** Xtext's services for .prob text. */
public final class PolarRuntimeModule extends AbstractPolarRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return PlainPolarParser.class;
    }
}
