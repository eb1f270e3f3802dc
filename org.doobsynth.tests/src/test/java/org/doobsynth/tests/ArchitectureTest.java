package org.doobsynth.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ENGINE = "org.doobsynth.engine";
    private static final String LANGUAGE = "org.doobsynth.dsl";
    private static final String COMMANDS = "org.doobsynth.cli";
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPackages(ENGINE, LANGUAGE, COMMANDS);

    @Test
    void theEnginesStagesFormNoCycle() {
        slices().matching(ENGINE + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noStageKnowsTheEntryPoint() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE + ".*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ENGINE)
                .check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoFrontEnd() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(LANGUAGE + "..", COMMANDS + "..", "org.eclipse..", "picocli..", "java.awt..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage(COMMANDS + "..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void frontEndsSeeValuesAndNoStage() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ENGINE + "..")
                .should()
                .dependOnClassesThat(stagesOtherThan("ir", "report", "budget", "evaluation", "simulation"))
                .check(PRODUCT);
    }

    /** A simulation is evidence for a proof only if they share no reasoning. */
    @Test
    void valuesEvaluationAndSimulationRestOnNoStage() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("ir", "report", "budget", "evaluation", "simulation"))
                .should()
                .dependOnClassesThat(stagesOtherThan("ir", "report", "budget", "evaluation", "simulation"))
                .check(PRODUCT);
    }

    @Test
    void symjaSharesNoArithmeticWithTheSolver() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("symja"))
                .should()
                .dependOnClassesThat(stagesOtherThan("ir", "budget", "symja"))
                .check(PRODUCT);
    }

    /** Only the classes that talk to the solver or to Z3 may see their values. */
    @Test
    void theSecondCheckComputesWithoutTheSolver() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("recheck"))
                .and()
                .haveNameNotMatching(".*\\.(SolverOracle|Premises|Translation|Facts|Names|SecondCheck)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("algebra", "logic", "smt", "summary", "martingale", "seeds", "horizon"))
                .check(PRODUCT);
    }

    @Test
    void onlyTheSecondCheckLoadsSymja() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("recheck", "symja"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("symja"))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "com.microsoft.z3, engine.smt",
        "cc.redberry.rings, engine.algebra",
        "org.matheclipse, engine.symja",
        "org.apache.commons.rng, engine.simulation",
        "org.knowm.xchart, dsl.plot",
        "picocli, cli"
    })
    void eachLibrarySitsBehindOnePackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.doobsynth." + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(PRODUCT);
    }

    private static DescribedPredicate<JavaClass> stagesOtherThan(String... names) {
        return resideInAPackage(ENGINE + ".*..").and(resideOutsideOfPackages(packages(names)));
    }

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> ENGINE + "." + name + "..").toArray(String[]::new);
    }
}
