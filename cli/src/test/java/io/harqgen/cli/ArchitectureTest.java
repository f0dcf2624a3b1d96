package io.harqgen.cli;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.harqgen");

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("io.harqgen.model..")
                .layer("hdlgen")
                .definedBy("io.harqgen.hdlgen..")
                .layer("sim")
                .definedBy("io.harqgen.sim..")
                .layer("fpga")
                .definedBy("io.harqgen.fpga..")
                .layer("cli")
                .definedBy("io.harqgen.cli..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("hdlgen")
                .mayOnlyAccessLayers("model")
                .whereLayer("sim")
                .mayOnlyAccessLayers("hdlgen", "model")
                .whereLayer("fpga")
                .mayOnlyAccessLayers("hdlgen", "model")
                .check(PRODUCT);
    }
}
