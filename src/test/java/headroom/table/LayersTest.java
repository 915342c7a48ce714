package headroom.table;

import static headroom.table.Studies.batch;
import static headroom.table.Studies.column;
import static headroom.table.Studies.insert;
import static headroom.table.Studies.set;
import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import headroom.message.UserException;
import headroom.study.read.Usages;
import headroom.table.edit.Batch;
import headroom.table.edit.Differences;
import headroom.table.edit.Differences.Difference;
import headroom.table.edit.Differences.Difference.DifferenceKind;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private final Tables base = Studies.threeZones();
    private final Layers layers = Layers.of(base).create("A", BASE).create("B", "A");

    @Test
    void baseEditsShowThroughExceptInCellsThatAScenarioSet() {
        Layers edited = layers.apply("A", batch(set("zones", 1, "x", "1")))
                .apply(BASE, batch(set("zones", 1, "x", "2"), set("zones", 1, "y", "3"), set("zones", 2, "x", "4")));
        assertThat(column(edited.tables("B"), "zones", "x")).containsExactly("1", "4", "45");
        assertThat(column(edited.tables("B"), "zones", "y")).containsExactly("3", "30", "85");
    }

    @Test
    void aCellStaysTheScenariosOwnWhileTheBaseHappensToAgree() {
        Layers edited = layers.apply("A", batch(set("zones", 1, "x", "1")))
                .apply(BASE, batch(set("zones", 1, "x", "1")))
                .apply("A", batch(set("zones", 2, "x", "9")))
                .apply(BASE, batch(set("zones", 1, "x", "2")));
        assertThat(column(edited.tables("A"), "zones", "x")).containsExactly("1", "9", "45");
    }

    @Test
    void aCellSetBackFollowsTheBaseAgain() {
        Layers edited =
                layers.apply("A", batch(set("zones", 1, "x", "1"))).apply("A", batch(set("zones", 1, "x", "25")));
        assertThat(edited.scenario("A").edits()).isEmpty();
    }

    @Test
    void aScenariosRowKeepsItsPlaceWhenItsNeighbourGoes() {
        Layers edited = layers.apply("B", batch(new Edit.InsertRow("zones", new Row(99, Map.of("id", "WEST")), 2)))
                .apply(BASE, batch(new Edit.DeleteRow("zones", 2)));
        assertThat(column(edited.tables("B"), "zones", "id")).containsExactly("NORTH", "WEST", "SOUTH");
    }

    @Test
    void deletingALayerLosesNothingOfThoseBuiltOnIt() {
        Layers edited = layers.apply("A", batch(insert("zones", 99, "id", "WEST"), set("zones", 1, "x", "1")))
                .apply("B", batch(set("zones", 99, "x", "7")))
                .delete("A");
        assertThat(edited.names()).containsExactly("B");
        assertThat(column(edited.tables("B"), "zones", "x")).containsExactly("1", "80", "45", "7");
        assertThat(edited.base()).isEqualTo(base);
    }

    @Test
    void scenarioNamesAreChecked() {
        for (String name : List.of("", " A", "a", "Base", "two\nlines")) {
            assertThatThrownBy(() -> layers.create(name, BASE)).isInstanceOf(UserException.class);
        }
        assertThat(layers.rename("A", "a").scenario("B").parent()).isEqualTo("a");
        assertThatThrownBy(() -> layers.tables("C")).hasMessageContaining("A, B");
    }

    @Test
    void aSeriesRenamedInTheBaseIsFollowedByEveryLayer() {
        Layers edited = layers.apply(
                        "A", batch(set("series", 1, "demand", "1"), set("zones", 1, "load_mw", "0.1*demand")))
                .rewrite(BASE, tables -> Usages.rename(tables, "series", "demand", "load"))
                .apply(BASE, batch(set("series", 2, "load", "2")));
        assertThat(column(edited.tables("B"), "series", "load")).startsWith("1", "2", "3750");
        assertThat(column(edited.tables("B"), "zones", "load_mw")).containsExactly("0.1*load", "", "load");
        assertThat(edited.scenario("A").edits()).hasSize(2);
        assertThat(edited.scenario("B").edits()).isEmpty();
    }

    @Test
    void aSeriesRenamedInAScenarioStillShowsTheBasesNumbers() {
        Layers edited = layers.rewrite("A", tables -> Usages.rename(tables, "series", "demand", "load"))
                .apply(BASE, batch(set("series", 1, "demand", "2")));
        assertThat(column(edited.tables("B"), "series", "load")).startsWith("2", "3800");
    }

    @Test
    void differencesNameTheirRows() {
        Tables other = Studies.edited(
                base,
                set("units", 2, "max_mw", "480"),
                new Edit.DeleteRow("zones", 2),
                new Edit.MoveRow("actions", 1, Edit.END),
                insert("outages", 99, "id", "O1"));
        assertThat(Differences.between(base, other))
                .extracting(Difference::kind, Difference::rowName, Difference::before, Difference::after)
                .containsExactlyInAnyOrder(
                        tuple(DifferenceKind.CELL_CHANGED, "UPPER_2", "500", "480"),
                        tuple(DifferenceKind.ROW_REMOVED, "EAST", "id = EAST, x = 80, y = 30", ""),
                        tuple(DifferenceKind.ROW_MOVED, "DEMAND_RESPONSE", "", ""),
                        tuple(DifferenceKind.ROW_ADDED, "O1", "", "id = O1"));
    }

    @Test
    void aLayerShowsWhatItsEditsGiveAndEachHasAnInverse() {
        Random random = new Random(1);
        Layers edited = layers;
        for (int key = 100; key < 500; key++) {
            String scenario = List.of(BASE, "A", "B").get(random.nextInt(3));
            Tables before = edited.tables(scenario);
            Batch batch = batch(Studies.randomEdit(before.get("units"), key, random));
            Tables after = batch.applyTo(before);
            assertThat(new Batch(batch.label(), Differences.edits(after, before)).applyTo(after))
                    .isEqualTo(before);
            edited = edited.apply(scenario, batch);
            assertThat(edited.tables(scenario).get("units").rows())
                    .isEqualTo(after.get("units").rows());
            assertThat(edited.delete("A").tables("B").get("units").rows())
                    .isEqualTo(edited.tables("B").get("units").rows());
        }
    }

    @Test
    void aLongChainOfScenariosIsWorkedOutInOnePass() {
        int length = 30_000;
        Tables base =
                Tables.of(List.of(new Table("zones", List.of("id", "x"), List.of(new Row(1, Map.of("id", "A"))))));
        Layers chain = new Layers(
                base,
                IntStream.rangeClosed(1, length)
                        .mapToObj(i -> new Scenario(
                                "s" + i,
                                i == 1 ? Scenario.BASE : "s" + (i - 1),
                                List.of(Studies.set("zones", 1, "x", Integer.toString(i)))))
                        .toList());

        Tables last = chain.apply(Scenario.BASE, Studies.batch(Studies.set("zones", 1, "y", "7")))
                .rewrite(Scenario.BASE, tables -> List.of(Studies.set("zones", 1, "id", "B")))
                .tables("s" + length);

        assertThat(last.get("zones").rows().get(0).cells()).isEqualTo(Map.of("id", "B", "x", "30000", "y", "7"));
        assertThat(chain.anyLayer(tables -> Studies.column(tables, "zones", "x").contains("29999")))
                .isTrue();
        assertThat(chain.anyLayer(tables -> Studies.column(tables, "zones", "x").contains("0")))
                .isFalse();
    }
}
