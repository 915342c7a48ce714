package headroom.study;

import static headroom.table.Studies.column;
import static headroom.table.Studies.edited;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.UserException;
import headroom.study.read.Usages;
import headroom.table.Place;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsagesTest {
    private final Tables base = Studies.threeZones();

    private static Tables renamed(Tables tables, String table, String id, String newId) {
        return edited(tables, Usages.rename(tables, table, id, newId).toArray(Edit[]::new));
    }

    @Test
    void aZoneIsFollowedIntoSettingsEffectsAndTermsButNotLongerNames() {
        Tables tables = renamed(
                edited(base, set("limits", 1, "expression", "load( SOUTH )-flow(EAST_SOUTH) + P(SOUTH) +")),
                "zones",
                "SOUTH",
                "Sud_é");
        assertThat(column(tables, "limits", "expression"))
                .containsExactly("load( Sud_é )-flow(EAST_SOUTH) + P(SOUTH) +");
        assertThat(column(tables, "study", "value")).contains("Sud_é");
        assertThat(column(tables, "effects", "target")).containsOnly("Sud_é");
        assertThat(column(tables, "links", "id")).containsExactly("NORTH_SOUTH", "EAST_SOUTH");
    }

    @Test
    void aUnitIsFollowedIntoListsButNotIntoAnotherNameSpace() {
        Tables tables =
                renamed(edited(base, set("contingencies", 2, "units", "UPPER_2  UPPER_1")), "units", "UPPER_1", "U");
        assertThat(column(tables, "contingencies", "units")).containsExactly("U", "UPPER_2  U", "COAST_1");
        assertThat(column(tables, "contingencies", "id")).contains("UPPER_1");
    }

    @Test
    void aSeriesIsToldFromFunctionsAndBareTermsOfItsName() {
        Tables tables = edited(
                base,
                set("zones", 1, "load_mw", "max(max, 1e3)"),
                set("limits", 1, "expression", "max(series(max), max)"));
        assertThat(column(renamed(tables, "series", "max", "m"), "zones", "load_mw"))
                .startsWith("max(m, 1e3)");
        assertThat(column(renamed(tables, "series", "max", "m"), "limits", "expression"))
                .containsExactly("max(series(m), max)");
    }

    @Test
    void everyRowOfAConditionalIdIsRenamed() {
        Tables tables = edited(
                base,
                insert("limits", 9, "id", "NORTH_TRANSFER"),
                insert("effects", 9, "effect", "limit", "target", "NORTH_TRANSFER"));
        assertThat(column(renamed(tables, "limits", "NORTH_TRANSFER", "L"), "limits", "id"))
                .containsExactly("L", "L");
        assertThat(Usages.of(tables, "limits", "NORTH_TRANSFER"))
                .extracting(Place::text)
                .containsExactly("effects, row 5, column target");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PEAKER", "", "a b", "1A"})
    void aTakenOrMalformedNameIsRefused(String name) {
        assertThatThrownBy(() -> Usages.rename(base, "units", "UPPER_1", name)).isInstanceOf(UserException.class);
    }
}
