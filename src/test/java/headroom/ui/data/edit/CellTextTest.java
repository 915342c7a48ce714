package headroom.ui.data.edit;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Language;
import headroom.table.Column;
import headroom.table.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTextTest {
    @AfterEach
    void backToEnglish() {
        Language.ENGLISH.choose();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zones | load_mw | 1 234,5 | 1234.5 | 1234,5
            zones | load_mw | 0,50 | 0.50 | 0,50
            zones | load_mw | 1,025*demand + 2,5 | 1.025*demand + 2.5 | 1.025*demand + 2.5
            zones | load_mw | min(1,2) | min(1,2) | min(1,2)
            zones | id | oui | oui | oui
            plants | name | 1,5 | 1,5 | 1,5
            plants | kind | Fil de l'eau | run_of_river | fil de l’eau
            units | sfc | oui | yes | oui
            reserves | uses | gaz tie | gas tie | gaz interconnexion
            """)
    void frenchIsStoredAsTheFormatWritesIt(String table, String name, String typed, String stored, String shown) {
        Language.FRENCH.choose();
        Column column = Schema.table(table).orElseThrow().column(name).orElseThrow();
        assertThat(CellText.typed(column, typed)).isEqualTo(stored);
        assertThat(CellText.shown(column, stored)).isEqualTo(shown);
        assertThat(CellText.typed(column, shown)).isEqualTo(stored);
    }
}
