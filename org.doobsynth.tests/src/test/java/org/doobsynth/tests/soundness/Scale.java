package org.doobsynth.tests.soundness;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Makes a property thorough on request: {@code -Dsoundness.programs=10000} sets the number of programs, and
 * {@code -Dsoundness.seed=7} picks other ones. Otherwise it runs the few that its annotation names.
 */
final class Scale implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        Integer programs = Integer.getInteger("soundness.programs");
        if (programs != null) {
            context.attributes().setTries(programs);
        }
        context.attributes().setSeed(System.getProperty("soundness.seed", "1"));
        return property.execute();
    }
}
