package org.doobsynth.dsl.syntax;

import com.google.inject.AbstractModule;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.serializer.ISerializer;

/** The services in which both our languages differ from Xtext's defaults. */
public final class ReadingModule extends AbstractModule {
    @Override
    protected void configure() {
        bind(IValueConverterService.class).to(PlainValues.class);
        bind(ISyntaxErrorMessageProvider.class).to(Parse.FailureRecorder.class);
        bind(ISerializer.class).to(NoSerializer.class);
    }
}
