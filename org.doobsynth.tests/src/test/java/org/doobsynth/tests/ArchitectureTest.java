package org.doobsynth.tests;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPackages("org.doobsynth.engine");

    @Test
    void theEnginesStagesFormNoCycle() {
        slices().matching("org.doobsynth.engine.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }
}
