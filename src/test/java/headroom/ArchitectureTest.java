package headroom;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("headroom");

    private static final String DATA = "expression table study result";

    /** What each package may use, besides itself and {@code message}. */
    private static final Map<String, String> ARROWS = Map.ofEntries(
            Map.entry("message", ""),
            Map.entry("system", ""),
            Map.entry("expression", ""),
            Map.entry("table", ""),
            Map.entry("result", ""),
            Map.entry("study", "table expression"),
            Map.entry("milp", "expression system"),
            Map.entry("season", DATA + " milp reserve"),
            Map.entry("batch", "milp"),
            Map.entry("spark", "milp batch store"),
            Map.entry("network", DATA + " milp batch store check"),
            Map.entry("grid", DATA + " milp"),
            Map.entry("check", DATA),
            Map.entry("reserve", DATA + " milp grid check"),
            Map.entry("schedule", DATA + " milp grid check"),
            Map.entry("engineering", "table study expression"),
            Map.entry("simulation", DATA + " milp batch network engineering store"),
            Map.entry("store", "table result system"),
            Map.entry(
                    "run",
                    DATA
                            + " season milp grid check reserve schedule risk engineering store batch network spark simulation"),
            Map.entry("watch", DATA + " run"),
            Map.entry("outage", DATA + " run network"),
            Map.entry("risk", DATA + " milp grid check reserve batch"),
            Map.entry("bench", DATA + " season milp reserve schedule risk run watch"),
            Map.entry("support", "study store run"),
            Map.entry(
                    "cli",
                    DATA + " season milp support engineering watch outage risk run bench network spark simulation"),
            Map.entry("ui", DATA + " season system support engineering watch outage risk run network simulation"));

    @Test
    void everyPackageHasItsArrows() {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.contains("."))
                        .map(name -> name.split("\\.", -1)[1])
                        .distinct())
                .isSubsetOf(ARROWS.keySet());
    }

    @Test
    void packagesFollowTheirArrows() {
        ARROWS.forEach((name, allowed) -> {
            List<String> usable = List.of((allowed + " message " + name).split(" "));
            String[] others = ARROWS.keySet().stream()
                    .filter(other -> !usable.contains(other))
                    .map(other -> "headroom." + other + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("headroom." + name + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(others)
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        });
    }

    /** Within each package that is split, what a part may use besides itself and the package's root. */
    @ParameterizedTest
    @CsvSource({
        "table.edit, ''",
        "table.spelling, edit",
        "study.network, ''",
        "study.step, network",
        "study.stability, ''",
        "study.read, network step stability",
        "study.warning, step",
        "store.disk, ''",
        "store.text, disk",
        "store.csv, disk text",
        "store.xlsx, disk text",
        "store.sqlite, disk text",
        "spark.bridge, ''",
        "spark.host, bridge",
        "grid.rules, ''",
        "schedule.instance, ''",
        "schedule.model, instance",
        "schedule.rules, instance model",
        "schedule.plant, instance model",
        "schedule.colgen, instance model rules plant",
        "schedule.counts, instance model rules plant",
        "schedule.bound, instance model colgen counts",
        "schedule.search, instance model rules plant colgen counts bound",
        "simulation.adapter, ''",
        "simulation.prepare, ''",
        "simulation.campaign, adapter prepare",
        "run.solve, ''",
        "run.explain, ''",
        "run.files, ''",
        "run.series, files",
        "run.session, files",
        "run.export, files session solve",
        "engineering.draft, ''",
        "engineering.network, ''",
        "engineering.curve, draft",
        "engineering.fit, draft",
        "engineering.lookup, draft",
        "cli.console, ''",
        "cli.option, console",
        "cli.solve, console option",
        "cli.files, console option",
        "cli.desk, console option",
        "outage.desk, ''",
        "outage.queue, ''",
        "cli.engineering, console option"
    })
    void subPackagesFollowTheirArrows(String part, String allowed) {
        String parent = "headroom." + part.substring(0, part.indexOf('.') + 1);
        Set<String> used = new TreeSet<>();
        PRODUCT.getPackage("headroom." + part).getClassDependenciesFromThisPackage().stream()
                .map(dependency -> dependency.getTargetClass().getPackageName())
                .filter(name -> name.startsWith(parent))
                .forEach(name -> used.add(name.substring(parent.length())));

        assertThat(used).isSubsetOf(allowed.split(" ", -1));
    }

    /** Each package is a slice of its own, a parent apart from its children.  The window's packages are exempt. */
    @Test
    void packagesFormNoCycleAtAnyLevel() {
        slices().matching("headroom.(*)..").should().beFreeOfCycles().check(PRODUCT);
        slices().matching("headroom.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackage("headroom.ui..")));
    }

    /** Spark's class loader has nothing else of Headroom, and the bridge is loaded where there is no Spark. */
    @Test
    void whatSparkLoadsNeedsNothingThatItLacks() {
        classes()
                .that()
                .resideInAnyPackage("headroom.spark.host", "headroom.spark.bridge")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "headroom.spark.host",
                        "headroom.spark.bridge",
                        "java..",
                        "org.jspecify..",
                        "org.apache.spark..",
                        "scala..")
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, List<String>> byName = PRODUCT.stream()
                .filter(type ->
                        !type.isAnonymousClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));

        assertThat(byName.values().stream().filter(names -> names.size() > 1)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "milp, com.google.ortools..",
        "milp system, com.sun.jna..",
        "store, java.sql..",
        "store, org.sqlite..",
        "store, org.dhatim..",
        "network, com.powsybl..",
        "spark.host, org.apache.spark..",
        "spark.host, scala..",
        "ui, javafx.."
    })
    void onlyItsOwnersTouchEachLibrary(String owners, String library) {
        noClasses()
                .that()
                .resideInAPackage("headroom.*..")
                .and()
                .resideOutsideOfPackages(Stream.of(owners.split(" ", -1))
                        .map(owner -> "headroom." + owner + "..")
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }
}
