package headroom.study;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import headroom.message.Message;
import headroom.run.files.StudyFiles;
import headroom.study.network.NetworkSets.LossSet;
import headroom.study.network.NetworkSets.OverloadSet;
import headroom.study.step.InputHashes;
import headroom.study.step.StepState;
import headroom.study.warning.UnstudiedTopology;
import headroom.table.Sketch;
import headroom.table.edit.Scenario;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkSetsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 200);

    @Test
    void lossesAreThoseOfRemovingEachElementInTurn() {
        int shared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomYard yard = new RandomYard(new Random(seed));
            StepState state = step(yard.sketch.study(), 0);
            Map<String, Set<String>> expected = yard.losses();
            Map<String, Set<String>> found = new HashMap<>();
            state.networkSets()
                    .losses()
                    .forEach(set -> set.causes().forEach(cause -> found.put(cause, Set.copyOf(set.units()))));
            assertThat(found).as("%s", yard.sketch).isEqualTo(expected);
            List<Set<String>> largest = expected.values().stream()
                    .distinct()
                    .filter(set ->
                            expected.values().stream().noneMatch(other -> other.containsAll(set) && !other.equals(set)))
                    .toList();
            assertThat(state.rules().contingencies())
                    .map(each -> Set.copyOf(each.units()))
                    .containsExactlyInAnyOrderElementsOf(largest);
            assertThat(yard.units.stream().filter(unit -> !state.isOut(unit)))
                    .containsExactlyInAnyOrderElementsOf(yard.connected(""));
            shared += largest.stream().anyMatch(set -> set.size() > 1) ? 1 : 0;
        }
        assertThat(shared).isGreaterThan(SEEDS / 3);
    }

    @Test
    void aDispatchHoldsTheDerivedSetsExactlyWhenTheNetworkCanCarryIt() {
        int refused = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomYard yard = new RandomYard(random);
            List<TopologyConstraint> caps = step(yard.sketch.study(), 0).rules().topology();
            Set<String> connected = yard.connected("");
            for (int trial = 0; trial < 50; trial++) {
                Map<String, Integer> mw = new HashMap<>();
                connected.forEach(unit ->
                        mw.put(unit, Math.min(RandomYard.UNIT_MW, Math.max(0, random.nextInt(180) - 40))));
                boolean holds = caps.stream()
                        .allMatch(cap -> cap.units().stream()
                                        .mapToInt(unit -> requireNonNull(mw.get(unit)))
                                        .sum()
                                <= cap.limit().tree().value());
                int total = mw.values().stream().mapToInt(each -> each).sum();
                assertThat(holds).as("seed %d at %s", seed, mw).isEqualTo(yard.carriedMw(mw, "") == total);
                refused += holds ? 0 : 1;
            }
            assertThat(caps)
                    .allMatch(cap -> cap.units().size() * RandomYard.UNIT_MW
                            > cap.limit().tree().value());
        }
        assertThat(refused).isGreaterThan(5 * SEEDS);
    }

    @Test
    void aTransformerOutageJoinsTheSamplesTwoPairs() {
        Study study = StudyFiles.read(Path.of("sample-studies", "switchyard"))
                .outcome(Scenario.BASE)
                .orThrow();
        assertThat(step(study, 7).rules().contingencies())
                .map(Contingency::id)
                .containsExactly("BAY_1", "INTERTIE", "loss:CANYON_A", "loss:CANYON_B");
        assertThat(step(study, 7).rules().topology()).isEmpty();
        assertThat(step(study, 7).superGenerators(study.plant("CANYON"))).hasSize(2);
        StepState during = step(study, 8);
        assertThat(during.networkSets().losses())
                .filteredOn(LossSet::counts)
                .extracting(LossSet::causes, set -> set.units().size())
                .containsExactly(tuple(List.of("T1", "CANYON_A"), 4));
        assertThat(during.networkSets().overloads())
                .extracting(OverloadSet::id, OverloadSet::ratingMw)
                .containsExactly(tuple("rating:T1", 500.0));
        assertThat(during.superGenerators(study.plant("CANYON"))).hasSize(1);
    }

    @Test
    void aTypedRowThatTakesTheSameUnitsIsNotCountedTwice() {
        Study study = yard().add("contingencies", "id,units", "MINE,A1 A2 A3").study();
        assertThat(step(study, 0).rules().contingencies()).map(Contingency::id).containsExactly("MINE");
    }

    @Test
    void aRatingFollowsItsSeriesAndChangesTheHash() {
        Study study = yard().loads(60, 200, 400)
                .set("transformers", "T", "rating_mw", "demand")
                .study();
        assertThat(step(study, 0).networkSets().overloads())
                .map(OverloadSet::ratingMw)
                .containsExactly(200.0);
        assertThat(step(study, 1).networkSets().overloads()).isEmpty();
        assertThat(Stream.of(
                                yard(),
                                yard().set("transformers", "T", "rating_mw", "240"),
                                yard().set("units", "A1", "bus", "HV"),
                                yard().outage("out", "T"))
                        .map(sketch -> InputHashes.ofSchedule(step(sketch.study(), 0))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aLineOfALinkThatNoLimitNamesIsAnUnstudiedTopology() {
        Sketch sketch = yard().add("zones", "id", "NORTH")
                .add("links", "id,from,to", "L,NORTH,CITY")
                .set("transformers", "T", "link", "L");
        StepState state = step(sketch.outage("out", "T").study(), 0);
        assertThat(UnstudiedTopology.warnings(state, List.of(state.rules())))
                .containsExactly(Message.of("study.unstudiedEquipment", "T", "L"));
    }

    @Test
    void manyUnitsOnADoubleBusAreListedUnlessTheirCutsAreTooMany() {
        assertThat(step(doubleBus(120).study(), 0).networkSets().overloads())
                .map(OverloadSet::id)
                .containsExactly("rating:LX+LY");
        assertThatThrownBy(doubleBus(55).set("lines", "L.", "rating_mw", "200")::study)
                .hasMessageContaining("too many ways");
    }

    @ParameterizedTest
    @CsvSource({
        "transformers,T,to,HW,'transformers, row 2, column to',HW",
        "transformers,T,to,LV,'transformers, row 2, column to',same bus",
        "transformers,T,rating_mw,-5,'transformers, row 2, column rating_mw',-5",
        "transformers,T,id,A1,'units, row 2, column id',already used in transformers",
        "buses,HV,grid,no,'buses, column grid',main grid",
        "units,A2,bus,ISLAND,'units, row 3, column bus',No lines or transformers lead from bus ISLAND"
    })
    void aBadCellIsNamed(String table, String id, String column, String text, String place, String cause) {
        Sketch sketch = yard().add("buses", "id", "ISLAND").set(table, id, column, text);
        assertThatThrownBy(sketch::study).hasMessageContainingAll(place, cause);
    }

    private static Sketch doubleBus(int transformerMw) {
        Sketch sketch = Sketch.city()
                .plant("A", "CITY", 24, "0,100,100,100")
                .add("buses", "id,grid", "GRID,yes", "X,no", "Y,no")
                .add("lines", "id,from,to,rating_mw", "LX,X,GRID,1000", "LY,Y,GRID,1000");
        for (int u = 1; u <= 24; u++) {
            sketch.add("buses", "id", "B" + u).set("units", "A" + u, "bus", "B" + u);
            for (String side : List.of("X", "Y")) {
                sketch.add(
                        "transformers",
                        "id,from,to,rating_mw",
                        "T" + side + u + ",B" + u + "," + side + "," + transformerMw);
            }
        }
        return sketch;
    }

    private static Sketch yard() {
        return Sketch.cityWithPlant()
                .add("buses", "id,grid", "LV,no", "HV,yes")
                .add("transformers", "id,from,to,rating_mw", "T,LV,HV,250")
                .set("units", "A.", "bus", "LV");
    }

    private static StepState step(Study study, int t) {
        return StepState.of(study, study.steps().get(t));
    }
}
