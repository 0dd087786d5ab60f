package io.sitelift;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules between modules and between packages, held against the compiled classes. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.sitelift");
    private static final Pattern MODULE = Pattern.compile("/(\\w+)/target/");

    @ParameterizedTest
    @CsvSource({
        "core, ''",
        "office, core",
        "page, core",
        "templates, core",
        "browser, core page",
        "detect, core page",
        "eds, core office templates browser",
        "content, core page detect eds",
        "analyzer, core office page templates browser detect",
        "inventory, core office templates browser",
        "mapping, core templates eds",
        "capture, core browser eds",
        "importer, core page templates browser detect eds content analyzer mapping",
        "design, core page templates browser detect eds content mapping importer",
        "port, core templates browser eds mapping",
        "landing, core page templates browser detect eds content analyzer"
    })
    void aModuleUsesOnlyThoseItMay(String module, String others) {
        noClasses()
                .that(in(module))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("io.sitelift..")
                        .and(DescribedPredicate.not(in(module + " " + others))))
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "com.microsoft.playwright.., browser",
        "picocli.., cli",
        "io.pebbletemplates.., templates",
        "okhttp3.., core",
        "org.apache.poi.., office eds inventory"
    })
    void aLibraryStaysInItsModules(String library, String owners) {
        noClasses()
                .that(DescribedPredicate.not(in(owners)))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void detectionAndReadingOpenNoFileAndNoBrowser() {
        noClasses()
                .that(in("page detect content"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "..internal.browser..", "..internal.project..")
                .check(CLASSES);
    }

    @Test
    void theCountOfLossesDoesNotRestOnTheReaderThatItChecks() {
        noClasses()
                .that()
                .resideInAPackage("..internal.loss..")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("ContentReader")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.sitelift.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyMainLiesOutsideTheInternalPackages() {
        classes()
                .that()
                .resideOutsideOfPackage("io.sitelift.internal..")
                .should()
                .haveNameMatching("io\\.sitelift\\.(Main|package-info)")
                .check(CLASSES);
    }

    @Test
    void noNameStandsForTwoThings() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    /** {@code modules} has spaces between its names. A class's module is the folder that it was built in. */
    private static DescribedPredicate<JavaClass> in(String modules) {
        List<String> names = List.of(modules.split(" "));
        return DescribedPredicate.describe(
                "lie in " + modules,
                type -> type.getBaseComponentType()
                        .getSource()
                        .flatMap(source -> MODULE.matcher(source.getUri().toString())
                                .results()
                                .reduce((outer, inner) -> inner))
                        .filter(folder -> names.contains(folder.group(1)))
                        .isPresent());
    }
}
