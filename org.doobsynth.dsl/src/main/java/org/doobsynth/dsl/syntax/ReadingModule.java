package org.doobsynth.dsl.syntax;

import com.google.common.reflect.Reflection;
import com.google.inject.AbstractModule;
import com.google.inject.Binding;
import com.google.inject.Module;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting.IFormatter;
import org.eclipse.xtext.formatting.INodeModelFormatter;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parsetree.reconstr.ITransientValueService;
import org.eclipse.xtext.resource.IContainer;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.scoping.IGlobalScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.sequencer.ISemanticSequencer;
import org.eclipse.xtext.validation.IConcreteSyntaxValidator;

/**
 * A language's services, cut down to those that parse and link one file. Guice inspects every binding as it starts,
 * and Xtext's for writing models and for indexing workspaces would take a tenth of a cold start.
 */
public final class ReadingModule extends AbstractModule {
    private static final Set<Class<?>> LEFT_OUT = Set.of(
            Diagnostician.class,
            IConcreteSyntaxValidator.class,
            IContainer.Manager.class,
            IFormatter.class,
            IGlobalScopeProvider.class,
            INodeModelFormatter.class,
            IResourceDescriptions.class,
            ISemanticSequencer.class,
            ISerializer.class,
            ITransientValueService.class,
            IValueConverterService.class);

    private final Module language;

    public ReadingModule(Module language) {
        this.language = language;
    }

    @Override
    protected void configure() {
        List<Element> kept = Elements.getElements(language).stream()
                .filter(element -> !isLeftOut(element))
                .toList();
        install(Elements.getModule(kept));
        bind(IValueConverterService.class).to(PlainValues.class);
        bind(ISyntaxErrorMessageProvider.class).to(Parse.FailureRecorder.class);
        bindAbsent(ISerializer.class);
        bindAbsent(IGlobalScopeProvider.class);
        bindAbsent(IConcreteSyntaxValidator.class);
        bindAbsent(IResourceServiceProvider.class);
    }

    private static boolean isLeftOut(Element element) {
        return element instanceof Binding<?> binding
                && LEFT_OUT.contains(binding.getKey().getTypeLiteral().getRawType());
    }

    /** What is kept insists on having this service, though reading never calls it. */
    private <T> void bindAbsent(Class<T> service) {
        bind(service).toInstance(Reflection.newProxy(service, (proxy, method, arguments) -> {
            throw new UnsupportedOperationException(service.getSimpleName() + " is no part of reading a program");
        }));
    }
}
