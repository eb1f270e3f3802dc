package org.doobsynth.dsl;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.doobsynth.dsl.syntax.ReadingModule;

/** Sets up the .doob language once, when it is first needed. */
public final class DoobStandaloneSetup extends DoobStandaloneSetupGenerated {
    private static final Injector INJECTOR = new DoobStandaloneSetup().createInjectorAndDoEMFRegistration();

    public static Injector injector() {
        return INJECTOR;
    }

    @Override
    public Injector createInjector() {
        return Guice.createInjector(new ReadingModule(new DoobRuntimeModule()));
    }
}
