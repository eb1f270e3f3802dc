package org.doobsynth.dsl.ui.tests;

import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.osgi.framework.Bundle;

/**
 * Runs tests inside the assembled product, which is started once, on a new workspace. Each test method is called on a
 * copy of its class that OSGi has loaded, so it takes no parameters, and its class keeps Eclipse out of its fields.
 */
final class InWorkbench implements InvocationInterceptor {
    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> test, ExtensionContext context)
            throws Throwable {
        invocation.skip();
        Product product = context.getRoot()
                .getStore(ExtensionContext.Namespace.create(InWorkbench.class))
                .getOrComputeIfAbsent(Product.class, type -> Product.start(), Product.class);
        try {
            product.call(test.getTargetClass().getName(), test.getExecutable().getName());
        } finally {
            product.call(User.class.getName(), "tidyUp");
        }
    }

    private record Product(Bundle tests, CompletableFuture<Object> exit) implements AutoCloseable {
        static Product start() {
            try {
                EclipseStarter.setInitialProperties(properties());
                Bundle tests = EclipseStarter.startup(new String[0], null)
                        .installBundle("reference:file:" + Build.OWN.resolve("test-classes"));
                Product product = new Product(tests, new CompletableFuture<>());
                new Thread(product::run, "workbench").start();
                Patience.eventually(() -> {
                    if (product.exit().isDone()) {
                        throw new IllegalStateException(
                                "the workbench ended with " + product.exit().get());
                    }
                    product.call(User.class.getName(), "requireStarted");
                });
                return product;
            } catch (Exception cause) {
                throw new IllegalStateException("the workbench did not start", cause);
            }
        }

        private static Map<String, String> properties() throws IOException {
            Properties config = new Properties();
            try (Reader text = Files.newBufferedReader(Build.PRODUCT.resolve("configuration/config.ini"))) {
                config.load(text);
            }
            Map<String, String> properties = new HashMap<>();
            config.stringPropertyNames().forEach(name -> properties.put(name, config.getProperty(name)));
            Path run = Files.createTempDirectory(Build.OWN, "workbench");
            properties.put("osgi.install.area", "file:" + Build.PRODUCT + "/");
            properties.put("osgi.framework", "file:" + Build.PRODUCT.resolve("plugins/org.eclipse.osgi.jar"));
            properties.put("osgi.configuration.area", "file:" + run.resolve("configuration") + "/");
            properties.put("osgi.instance.area", "file:" + run.resolve("workspace") + "/");
            // These become system properties, and the update site's test has no product to find this file in.
            properties.put(
                    "log4j.configuration",
                    "file:" + Build.ROOT.resolve("releng/product/src/main/resources/log4j.properties"));
            // The bundles are on the test's own class path too, and must not be found there.
            properties.put("osgi.compatibility.bootdelegation", "false");
            properties.put("osgi.contextClassLoaderParent", "ext");
            properties.put("org.osgi.framework.system.packages.extra", "org.junit.jupiter.api,org.assertj.core.api");
            return properties;
        }

        private void run() {
            try {
                exit.complete(EclipseStarter.run(null));
            } catch (Exception | Error failure) {
                exit.completeExceptionally(failure);
            }
        }

        void call(String type, String name) throws Exception {
            Constructor<?> constructor = tests.loadClass(type).getDeclaredConstructor();
            Method method = constructor.getDeclaringClass().getDeclaredMethod(name);
            AccessibleObject.setAccessible(new AccessibleObject[] {constructor, method}, true);
            try {
                method.invoke(constructor.newInstance());
            } catch (InvocationTargetException thrown) {
                if (thrown.getCause() instanceof Error failure) {
                    throw failure;
                }
                throw (Exception) thrown.getCause();
            }
        }

        @Override
        public void close() throws Exception {
            call(User.class.getName(), "quit");
            exit.get(1, TimeUnit.MINUTES);
            EclipseStarter.shutdown();
        }
    }
}
