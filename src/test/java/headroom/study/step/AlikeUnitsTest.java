package headroom.study.step;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.study.Unit;
import headroom.table.Sketch;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlikeUnitsTest {
    private final Sketch sketch = Sketch.city().plant("A", "CITY", 5, "40,80,100,110");

    @Test
    void eachTraitSplitsTheGroupsFurther() {
        AlikeUnits all = alike(sketch.set("units", "A[24]", "max_mw", "101"));
        AlikeUnits rated = all.byRatings();
        AlikeUnits inSets = rated.by(AlikeUnits.memberships(List.of(List.of("A3", "A5", "A5"), List.of("B1"))));

        assertThat(all.indices()).containsExactly(List.of(0, 1, 2, 3, 4));
        assertThat(rated.indices()).containsExactly(List.of(0, 2, 4), List.of(1, 3));
        assertThat(inSets.indices()).containsExactly(List.of(0), List.of(1, 3), List.of(2, 4));
        assertThat(inSets.areAlike(2, 4)).isTrue();
        assertThat(inSets.areAlike(0, 2)).isFalse();
    }

    @Test
    void unitsThatAreSetApartAreNotLikeEachOtherEither() {
        assertThat(alike(sketch).apart(unit -> unit.id().matches("A[12]")).groups())
                .map(group -> group.stream().map(Unit::id).collect(Collectors.joining(" ")))
                .containsExactly("A1", "A2", "A3 A4 A5");
    }

    @ParameterizedTest
    @CsvSource({"min_mw, 41", "opt_mw, 81", "stab_mw, 111", "maneuver_cost, 7", "max_m3s, 120", "sfc, no"})
    void anyRatingTellsUnitsApart(String column, String value) {
        assertThat(alike(sketch.set("units", "A2", column, value)).byRatings().indices())
                .containsExactly(List.of(0, 2, 3, 4), List.of(1));
    }

    private static AlikeUnits alike(Sketch sketch) {
        return AlikeUnits.of(sketch.study().plant("A").units());
    }
}
