package headroom.schedule.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import headroom.grid.GridRule;
import headroom.grid.ModelRule;
import headroom.message.Messages;
import headroom.result.Violation.Rule;
import headroom.schedule.model.ScheduleRows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A rule's label ties its class, its rows, its check, its messages and the manual together. */
class RuleCatalogueTest {
    private static final Path SOURCE = Path.of("src/main/java/headroom");

    @Test
    void everyRuleClassIsInTheModels() {
        List<String> written = new ClassFileImporter()
                .importPackages("headroom.grid", "headroom.schedule").stream()
                        .filter(type -> type.isAssignableTo(ModelRule.class) && !type.isInterface())
                        .map(JavaClass::getName)
                        .toList();

        assertThat(Stream.concat(ModelRule.all(GridRule.class).stream(), ScheduleRows.RULES.stream()))
                .map(rule -> rule.getClass().getName())
                .containsExactlyInAnyOrderElementsOf(written);
    }

    @ParameterizedTest
    @EnumSource
    void aRuleHasItsEquationItsCheckAndItsMessage(Rule rule) throws IOException {
        String label = rule.id();

        assertThat(sources("grid", "schedule", "reserve"))
                .as("a class comment that names {@code %s} and has an equation", label)
                .map(text -> text.split("(?m)^[a-z ]*class ", -1)[0])
                .anyMatch(comment -> comment.contains("{@code " + label + "}") && comment.contains("<pre>"));
        assertThat(sources("check"))
                .as("a check of %s", label)
                .anyMatch(Pattern.compile("Rule\\." + rule + "\\b").asPredicate());
        assertThat(Stream.of("", ".low", ".high"))
                .as("a message")
                .anyMatch(side -> Messages.has("check." + label + side));
        assertThat(Files.readString(Path.of("docs/model.md"))).contains("`" + label + "`");
    }

    private static List<String> sources(String... packages) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String name : packages) {
            try (Stream<Path> files = Files.walk(SOURCE.resolve(name))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    texts.add(Files.readString(file));
                }
            }
        }
        return texts;
    }
}
