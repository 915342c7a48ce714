package headroom.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the English and the French of every bundle in step. */
class BundlesTest {
    private static final Path FOLDER = Path.of("src/main/resources/messages");
    private static final Pattern HELP_VARIABLE = Pattern.compile("\\$\\{([A-Z-]+)}");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)");

    static Stream<String> bundles() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files
                    .map(file -> file.getFileName().toString().replaceFirst("(_fr)?\\.properties$", ""))
                    .distinct()
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void frenchHasTheSameKeysAndPlaceholders(String bundle) throws IOException {
        Map<String, String> english = read(bundle);
        Map<String, String> french = read(bundle + "_fr");
        assertThat(english.keySet().stream().filter(key -> !french.containsKey(key)))
                .as("keys missing from %s_fr", bundle)
                .isEmpty();
        assertThat(french.keySet().stream().filter(key -> !english.containsKey(key)))
                .as("keys missing from %s", bundle)
                .isEmpty();
        english.forEach((key, text) -> assertThat(placeholders(french.getOrDefault(key, "")))
                .as(bundle + "." + key)
                .isEqualTo(placeholders(text)));
    }

    @Test
    void placeholdersDifferByArgumentFormatAndChoiceButNotByOrder() {
        assertThat(placeholders("{1} de {0}")).isEqualTo(placeholders("{0} of {1}"));
        assertThat(Stream.of(
                                "{0}",
                                "{1}",
                                "{0,number,0.0}",
                                "{0,number,0.00}",
                                "{0,choice,1#a|1<b}",
                                "{0,choice,0#a|1<b}",
                                "{0,choice,1#a|1<{1} b}",
                                "${DEFAULT-VALUE}")
                        .map(BundlesTest::placeholders))
                .doesNotHaveDuplicates();
    }

    /** Each argument with its format, those inside choices included. */
    private static Set<String> placeholders(String text) {
        Set<String> found = new TreeSet<>();
        HELP_VARIABLE.matcher(text).results().forEach(variable -> found.add(variable.group(1)));
        String pattern = HELP_VARIABLE.matcher(text).replaceAll("").replace("'", "''");
        ARGUMENT.matcher(pattern).results().forEach(argument -> found.add(argument.group(1)));
        if (found.isEmpty()) {
            return found;
        }
        Format[] formats = new MessageFormat(pattern, Locale.ROOT).getFormatsByArgumentIndex();
        for (int index = 0; index < formats.length; index++) {
            if (formats[index] instanceof DecimalFormat number) {
                found.add(index + " as " + number.toPattern());
            }
        }
        for (Format format : new MessageFormat(pattern, Locale.ROOT).getFormats()) {
            if (format instanceof ChoiceFormat choice) {
                found.add("choice at " + Arrays.toString(choice.getLimits()));
                Arrays.stream(choice.getFormats()).forEach(branch -> found.addAll(placeholders(branch.toString())));
            }
        }
        return found;
    }

    private static Map<String, String> read(String bundle) throws IOException {
        Path file = FOLDER.resolve(bundle + ".properties");
        assertThat(file).exists();
        Map<String, String> texts = new TreeMap<>();
        Properties loader = new Properties() {
            @Override
            public synchronized Object put(Object key, Object value) {
                assertThat(texts.put(key.toString(), value.toString()))
                        .as("a second %s in %s", key, bundle)
                        .isNull();
                return value;
            }
        };
        try (Reader reader = Files.newBufferedReader(file)) {
            loader.load(reader);
        }
        return texts;
    }
}
