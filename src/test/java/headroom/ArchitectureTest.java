package headroom;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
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
            Map.entry("grid", DATA + " milp"),
            Map.entry("check", DATA),
            Map.entry("reserve", DATA + " milp grid check"),
            Map.entry("schedule", DATA + " milp grid check"),
            Map.entry("engineering", "table study expression"),
            Map.entry("store", "table result system"),
            Map.entry("run", DATA + " milp grid check reserve schedule risk engineering store"),
            Map.entry("watch", DATA + " run"),
            Map.entry("outage", DATA + " run"),
            Map.entry("risk", DATA + " milp grid reserve"),
            Map.entry("bench", DATA + " milp reserve schedule run watch"),
            Map.entry("support", "study store run"),
            Map.entry("cli", DATA + " support engineering watch outage risk run bench"),
            Map.entry("ui", DATA + " system support engineering watch outage risk run"));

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

    @Test
    void packagesFormNoCycle() {
        slices().matching("headroom.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "milp, com.google.ortools..",
        "milp system, com.sun.jna..",
        "store, java.sql..",
        "store, org.sqlite..",
        "store, org.dhatim..",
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
