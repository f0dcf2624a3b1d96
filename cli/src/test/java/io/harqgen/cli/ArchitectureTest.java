package io.harqgen.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.harqgen.model.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String HDLGEN = "io.harqgen.hdlgen";
    private static final String CORES = HDLGEN + ".cores";
    private static final List<String> STANDARDS = List.of("ctc", "hsdpa", "lte", "nr");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.harqgen");

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("io.harqgen.model..")
                .layer("fast")
                .definedBy("io.harqgen.fast..")
                .layer("hdlgen")
                .definedBy("io.harqgen.hdlgen..")
                .layer("sim")
                .definedBy("io.harqgen.sim..")
                .layer("fpga")
                .definedBy("io.harqgen.fpga..")
                .layer("spinal")
                .definedBy("io.harqgen.spinal..")
                .layer("cli")
                .definedBy("io.harqgen.cli..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("fast")
                .mayOnlyAccessLayers("model")
                .whereLayer("hdlgen")
                .mayOnlyAccessLayers("model")
                .whereLayer("sim")
                .mayOnlyAccessLayers("hdlgen", "fast", "model")
                .whereLayer("spinal")
                .mayOnlyAccessLayers("hdlgen", "model")
                .whereLayer("fpga")
                .mayOnlyAccessLayers("hdlgen", "model")
                .check(PRODUCT);
    }

    private static List<JavaClass> topLevelClasses() {
        return PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .toList();
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(topLevelClasses()).map(JavaClass::getSimpleName).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void noPackageOfCliOrSimHasMoreThan25Classes() {
        assertThat(topLevelClasses().stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.matches("io.harqgen.(cli|sim).*"))
                        .collect(Collectors.groupingBy(name -> name, Collectors.counting())))
                .isNotEmpty()
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(25));
    }

    @Test
    void onlyTheBridgeKnowsScala() {
        noClasses()
                .that(resideOutsideOfPackages("io.harqgen.spinal.."))
                .should()
                .dependOnClassesThat(resideInAnyPackage("scala..", "spinal..", "io.harqgen.spinal.."))
                .check(PRODUCT);
    }

    @Test
    void hdlgenHasAtMostTenPackagesAtTheTop() {
        assertThat(PRODUCT.getPackage(HDLGEN).getSubpackages()).hasSizeBetween(1, 10);
    }

    @Test
    void theCompilerKnowsNothingOfStreamsOrCores() {
        noClasses()
                .that(resideInAnyPackage(inHdlgen("compiler")))
                .should()
                .dependOnClassesThat(resideInAnyPackage(inHdlgen("core", "stream", "chain", "sheet", "cores")))
                .check(PRODUCT);
    }

    /** A variant makes its data sheet, so the sheet must not ask the variant. */
    @Test
    void aDataSheetIsPlainData() {
        noClasses()
                .that(resideInAnyPackage(inHdlgen("sheet")))
                .should()
                .dependOnClassesThat(resideInAnyPackage(inHdlgen("core", "chain", "cores")))
                .check(PRODUCT);
    }

    @Test
    void theLanguageKnowsNoCore() {
        noClasses()
                .that(resideInAnyPackage(inHdlgen("dsl", "stream", "core", "chain")))
                .should()
                .dependOnClassesThat(resideInAnyPackage(CORES + ".."))
                .check(PRODUCT);
    }

    @Test
    void coresUseOnlyTheLanguageAndTheModels() {
        noClasses()
                .that(resideInAnyPackage(CORES + ".."))
                .should()
                .dependOnClassesThat(resideInAnyPackage(HDLGEN + "..")
                        .and(resideOutsideOfPackages(inHdlgen("dsl", "stream", "core", "cores"))))
                .check(PRODUCT);
    }

    /** What a built-in core needs, a user's core would need too. */
    @Test
    void coresUseNothingInternal() {
        noClasses()
                .that(resideInAnyPackage(CORES + ".."))
                .should()
                .dependOnClassesThat(describe("are internal", ArchitectureTest::isInternal))
                .orShould()
                .accessTargetWhere(describe(
                        "the target is internal", access -> access.getTarget().isAnnotatedWith(Internal.class)))
                .check(PRODUCT);
    }

    @Test
    void noCoreReadsAFieldByAString() {
        noClasses()
                .that(resideInAnyPackage(CORES + ".."))
                .should()
                .callMethod(HDLGEN + ".stream.Stream", "get", "java.lang.String")
                .orShould()
                .callMethod(HDLGEN + ".stream.Walk", "get", "java.lang.String")
                .check(PRODUCT);
    }

    @Test
    void noOtherCoreUsesAStandard() {
        for (String standard : STANDARDS) {
            String own = CORES + "." + standard + "..";
            noClasses()
                    .that(resideInAnyPackage(CORES + "..").and(resideOutsideOfPackages(own)))
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(own))
                    .check(PRODUCT);
        }
    }

    @Test
    void noCircuitIsNamedByAGerund() {
        classes()
                .that(resideInAnyPackage(CORES + ".."))
                .and()
                .areTopLevelClasses()
                .should()
                .haveSimpleNameNotEndingWith("ing")
                .check(PRODUCT);
    }

    /** The cores are internal too, but may use each other. */
    private static boolean isInternal(JavaClass type) {
        return !type.getPackageName().startsWith(CORES)
                && (type.isAnnotatedWith(Internal.class)
                        || type.getPackage().isAnnotatedWith(Internal.class)
                        || type.getEnclosingClass()
                                .filter(ArchitectureTest::isInternal)
                                .isPresent());
    }

    private static String[] inHdlgen(String... packages) {
        return Arrays.stream(packages).map(name -> HDLGEN + "." + name + "..").toArray(String[]::new);
    }
}
