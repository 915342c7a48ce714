package headroom.table;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SchemaHelpTest {
    @Test
    void theFormatReferenceHasEveryColumnWithItsHelp() throws IOException {
        String reference = Files.readString(Path.of("docs", "format.md"));
        for (TableSchema table : Schema.TABLES) {
            assertThat(reference)
                    .contains("### `" + table.name() + "`: " + Messages.text("schema." + table.name())
                            + "\n\n| column | holds | meaning |\n|---|---|---|\n" + rows(table));
        }
        assertThat(reference).contains(rows(Schema.SETTINGS));
    }

    private static String rows(TableSchema table) {
        return table.columns().stream()
                .map(column -> "| `%s` | %s%s | %s |\n"
                        .formatted(
                                column.name(),
                                column.type().name().toLowerCase(Locale.ROOT).replace('_', '/'),
                                column.required() ? ", required" : "",
                                Messages.text("schema." + table.name() + "." + column.name())))
                .collect(Collectors.joining());
    }
}
