package org.doobsynth.dsl.polar;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.doobsynth.dsl.syntax.ReadingModule;

/** Sets up the .prob language once, when it is first needed. */
public final class PolarStandaloneSetup extends PolarStandaloneSetupGenerated {
    private static final Injector INJECTOR = new PolarStandaloneSetup().createInjectorAndDoEMFRegistration();

    static Injector injector() {
        return INJECTOR;
    }

    @Override
    public Injector createInjector() {
        return Guice.createInjector(new ReadingModule(new PolarRuntimeModule()));
    }
}
