package org.dwiguna;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter().importPath("target/classes");

    /** The first column of each table of packages: the engine's, the others that need no server, and the server's. */
    private static final List<List<String>> TABLES = Stream.of(manual().split("\\| Package \\| Job \\|", -1))
            .skip(1)
            .map(table -> Pattern.compile("(?m)^\\| `([a-z.`, ]+)` \\|")
                    .matcher(table)
                    .results()
                    .flatMap(row -> Stream.of(row.group(1).split("`, `", -1)))
                    .toList())
            .toList();

    private static final List<String> ORDER =
            TABLES.stream().flatMap(List::stream).toList();

    private static final Set<String> VARY_BY_PLATFORM = Set.of(
            "exp", "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot", "sin", "cos", "tan", "asin", "acos",
            "atan", "atan2", "sinh", "cosh", "tanh", "random");

    private static String manual() {
        try {
            String page = Files.readString(Path.of("docs/architecture.md"));
            return page.substring(page.indexOf("## Packages"), page.indexOf("| Folder |"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String packageOf(JavaClass type) {
        return type.getPackageName().replace("org.dwiguna.", "");
    }

    /** A package that has no row of its own stands with the one that holds it. */
    private static String layerOf(JavaClass type) {
        return ORDER.stream()
                .filter(layer -> (packageOf(type) + ".").startsWith(layer + "."))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new AssertionError(packageOf(type) + " has no place in docs/architecture.md"));
    }

    @Test
    void theManualNamesEveryPackageAndNoOther() {
        assertThat(manual())
                .contains(CODE.stream()
                        .map(type -> "`" + packageOf(type) + "`")
                        .distinct()
                        .toList());
        assertThat(CODE.stream().map(ArchitectureTest::layerOf).distinct()).containsExactlyInAnyOrderElementsOf(ORDER);
    }

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("org.dwiguna.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.dwiguna.engine..", "java..", "org.jspecify..", "org.antlr.v4.runtime..")
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.dwiguna.engine.formula..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.antlr..")
                .check(CODE);
    }

    @Test
    void importsRunOneWay() {
        assertThat(CODE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("org.dwiguna."))
                        .filter(use -> ORDER.indexOf(layerOf(use.getTargetClass()))
                                > ORDER.indexOf(layerOf(use.getOriginClass())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void noPackagesFormACycle() {

        slices().matching("org.dwiguna.(*)..").should().beFreeOfCycles().check(CODE);
        slices().matching("org.dwiguna.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void calculationsKnowNoServerOrDatabase() {
        noClasses()
                .that(DescribedPredicate.describe(
                        "need no server", type -> !TABLES.get(2).contains(layerOf(type))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..", "org.hibernate..")
                .check(CODE);
    }

    @Test
    void onlyTheRulesPackageImportsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.dwiguna.rules..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(CODE);
    }

    @Test
    void entitiesStayInsideTheirFeature() {
        assertThat(CODE.stream().filter(type -> type.isAnnotatedWith("jakarta.persistence.Entity")))
                .isNotEmpty()
                .allSatisfy(entity -> assertThat(entity.getDirectDependenciesToSelf())
                        .allMatch(use -> use.getOriginClass().getPackageName().startsWith(entity.getPackageName())));
    }

    /** Parallel streams add in an order of their own; the ledger's verification uses one, and adds nothing. */
    @Test
    void noResultRestsOnAFunctionWhoseBitsVaryByPlatform() {
        DescribedPredicate<JavaAccess<?>> varies = DescribedPredicate.describe(
                "a function whose bits vary by platform",
                access -> (access.getTargetOwner().isEquivalentTo(Math.class)
                                && VARY_BY_PLATFORM.contains(access.getName()))
                        || access.getName().equals("nextGaussian")
                        || (access.getName().startsWith("parallel")
                                && !access.getOriginOwner().getPackageName().endsWith(".audit")));

        assertThat(CODE.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(varies)
                        .map(JavaAccess::getDescription))
                .isEmpty();
    }
}
