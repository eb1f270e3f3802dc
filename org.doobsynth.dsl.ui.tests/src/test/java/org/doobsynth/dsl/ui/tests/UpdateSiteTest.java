package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs the site with the p2 director into an Eclipse that has neither DoobSynth nor Xtext. */
class UpdateSiteTest {
    private static final Path SITE = Build.ROOT.resolve("releng/site/target");
    private static final String NOT_IN_ECLIPSE =
            "(org.doobsynth|org.eclipse.xte|org.antlr|org.aop|gu|failureaccess|reload4j).*";

    @TempDir
    Path folder;

    @Test
    void theInstalledBundlesResolveAndAnswer() throws Exception {
        String plain = publishPlainEclipse();
        Path eclipse = folder.resolve("eclipse");
        p2(
                "director",
                "-repository",
                plain + "," + SITE.resolve("site").toUri(),
                "-installIU",
                "plain.eclipse,org.doobsynth.feature.feature.group",
                "-destination",
                eclipse.toString(),
                "-profile",
                "plain",
                "-p2.os",
                "linux",
                "-p2.ws",
                "gtk",
                "-p2.arch",
                "x86_64");

        Framework framework = new EquinoxFactory()
                .newFramework(Map.of(
                        "org.osgi.framework.storage",
                        folder.resolve("storage").toString(),
                        "osgi.compatibility.bootdelegation",
                        "false"));
        framework.start();
        try (Stream<Path> plugins = Files.list(eclipse.resolve("plugins"))) {
            Map<String, Bundle> bundles = new HashMap<>();
            for (Path plugin : plugins.filter(
                            path -> !path.getFileName().toString().startsWith("org.eclipse.osgi_"))
                    .toList()) {
                Bundle bundle = framework.getBundleContext().installBundle("reference:file:" + plugin);
                bundles.put(bundle.getSymbolicName(), bundle);
            }
            framework.adapt(FrameworkWiring.class).resolveBundles(null);
            assertThat(bundles.get("org.doobsynth.dsl.ui").getState()).isNotEqualTo(Bundle.INSTALLED);
            Class<?> api = bundles.get("org.doobsynth.dsl").loadClass("org.doobsynth.dsl.api.DoobSynth");
            Object report = api.getMethod("analyze", String.class)
                    .invoke(api.getConstructor().newInstance(), Programs.RUIN);
            assertThat(report).asString().contains("query=E[t], implicit=false, result=Proved");
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }

    private String publishPlainEclipse() throws Exception {
        Path product = Build.PRODUCT.resolve("plugins");
        Path plugins = Files.createDirectories(folder.resolve("source")).resolve("plugins");
        try (Stream<Path> all = Files.walk(product)) {
            for (Path plugin : all.map(product::relativize)
                    .filter(path -> !path.toString().matches(NOT_IN_ECLIPSE))
                    .toList()) {
                Files.copy(product.resolve(plugin), plugins.resolve(plugin));
            }
        }
        String repository = folder.resolve("plain").toUri().toString();
        p2(
                "publisher.FeaturesAndBundlesPublisher",
                "-source",
                plugins.getParent().toString(),
                "-metadataRepository",
                repository,
                "-artifactRepository",
                repository,
                "-publishArtifacts");
        p2(
                "publisher.ProductPublisher",
                "-productFile",
                Build.OWN.resolve("test-classes/plain-eclipse.product").toString(),
                "-metadataRepository",
                repository,
                "-artifactRepository",
                repository,
                "-append",
                "-flavor",
                "tooling",
                "-configs",
                "gtk.linux.x86_64");
        return repository;
    }

    private void p2(String application, String... arguments) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Declipse.p2.data.area=" + folder.resolve("p2"),
                "-jar",
                SITE.resolve("p2/plugins/org.eclipse.equinox.launcher.jar").toString(),
                "-data",
                "@none",
                "-application",
                "org.eclipse.equinox.p2." + application);
        command.command().addAll(List.of(arguments));
        Build.run(command);
    }
}
