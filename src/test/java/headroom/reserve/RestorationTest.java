package headroom.reserve;

import static headroom.reserve.Alfred.MW;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.run.solve.Formulation;
import headroom.run.solve.ReserveRequest;
import headroom.table.Sketch;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The city has 300 MW for a load of 100 and a requirement of 230: it is 30 MW short. */
class RestorationTest {
    private static Sketch shortCity() {
        return Alfred.withReserve(Sketch.cityWithPlant(), "230");
    }

    private static Sketch action(Sketch sketch, String id, double priority, String effect) {
        return sketch.add("actions", "id,priority", id + "," + priority)
                .add("effects", "action,effect,target,amount", id + "," + effect);
    }

    private static Sketch threeCuts() {
        Sketch sketch = shortCity();
        action(sketch, "SMALL", 2, "load,CITY,12");
        action(sketch, "MIDDLE", 3, "load,CITY,20");
        return action(sketch, "LARGE", 6, "load,CITY,50");
    }

    private static Restoration restore(Sketch sketch, Formulation formulation) {
        return requireNonNull(Alfred.solve(ReserveRequest.of(sketch.study()).withFormulation(formulation))
                .get(0)
                .restoration());
    }

    private static void assertRestored(Sketch sketch, double marginMw, String... actions) {
        for (Formulation formulation : Formulation.values()) {
            Restoration restoration = restore(sketch, formulation);
            assertThat(restoration.status()).as("%s", formulation).isEqualTo(RestorationStatus.RESTORED);
            assertThat(restoration.actions()).as("%s", formulation).containsExactlyInAnyOrder(actions);
            assertThat(restoration.marginsAfter().get(0).marginMw().orElseThrow())
                    .isCloseTo(marginMw, within(MW));
        }
    }

    private static void assertNoAction(Sketch sketch, RestorationStatus status) {
        for (Formulation formulation : Formulation.values()) {
            Restoration restoration = restore(sketch, formulation);
            assertThat(restoration.status()).as("%s", formulation).isEqualTo(status);
            assertThat(restoration.actions()).isEmpty();
        }
    }

    @Test
    void theLeastTotalPriorityWins() {
        assertRestored(threeCuts(), 2, "SMALL", "MIDDLE");
        assertRestored(threeCuts().set("actions", "LARGE", "priority", "4.9"), 20, "LARGE");
        assertRestored(threeCuts().set("reserves", "R", "requirement", "220"), 0, "MIDDLE");
    }

    @Test
    void aShareIsOfTheLoadBeforeAnyAction() {
        assertRestored(
                action(action(shortCity(), "CUT", 1, "load,CITY,20"), "VOLTS", 1, "load_share,CITY,0.11"),
                1,
                "CUT",
                "VOLTS");
    }

    @Test
    void curtailingCancelsAnExportAndNoMore() {
        Function<String, Sketch> tied = mw -> action(
                shortCity().add("resources", "id,zone,kind,scheduled_mw", "TIE,CITY,tie," + mw),
                "HALF",
                1,
                "curtail,TIE,0.5");
        assertRestored(tied.apply("-80").set("reserves", "R", "requirement", "150"), 10, "HALF");
        assertRestored(
                action(tied.apply("-80").set("reserves", "R", "requirement", "190"), "ALL", 5, "curtail,TIE,"),
                10,
                "ALL");
        assertNoAction(action(tied.apply("-80"), "ALL", 5, "curtail,TIE,"), RestorationStatus.IMPOSSIBLE);
        assertNoAction(tied.apply("20"), RestorationStatus.IMPOSSIBLE);
    }

    @Test
    void limitsAndTopologyConstraintsAreEased() {
        assertRestored(action(Alfred.city().limit("K", "P(A)", "<=", "70"), "EASE", 1, "limit,K,45"), 15, "EASE");
        assertRestored(
                action(Alfred.down(Alfred.city().limit("K", "P(A)", ">=", "130")), "EASE", 1, "limit,K,45"),
                15,
                "EASE");
        assertRestored(
                action(Alfred.city().add("topology", "id,units,limit", "T,A1 A2 A3,70"), "EASE", 1, "limit,T,45"),
                15,
                "EASE");
    }

    @Test
    void aWaivedReserveMustStillReachZero() {
        assertRestored(action(shortCity(), "WAIVE", 1, "waive,R,"), 200, "WAIVE");
        assertRestored(
                action(threeCuts(), "WAIVE", 1, "waive,R,").set("zones", "CITY", "load_mw", "310"),
                2,
                "WAIVE",
                "SMALL");
    }

    @Test
    void anActionBringsThoseThatItRequires() {
        Supplier<Sketch> chained = () ->
                threeCuts().add("actions", "id,priority", "NOTICE,0.5").set("actions", "SMALL", "requires", "NOTICE");
        assertRestored(chained.get(), 2, "NOTICE", "SMALL", "MIDDLE");
        assertRestored(chained.get().set("actions", "NOTICE", "priority", "1.5"), 20, "LARGE");
        assertRestored(chained.get().outage("out", "NOTICE"), 20, "LARGE");
    }

    @Test
    void anActionThatIsOutCannotBeTaken() {
        assertRestored(threeCuts().outage("out", "SMALL"), 20, "LARGE");
        assertNoAction(threeCuts().outage("out", "SMALL", "LARGE"), RestorationStatus.IMPOSSIBLE);
    }

    @Test
    void aProgrammedActionCountsAsTaken() {
        Sketch sketch = threeCuts().add("programmed_actions", "action,start,end", "MIDDLE,@0,@1");
        Alfred.assertMargin(sketch, -10);
        assertRestored(sketch, 2, "SMALL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            70 + 45*action(ARM)                   | 15
            max(70, min(130, 1000*action(ARM)))   | 30
            70*(1 + action(ARM))                  | 40
            70 + action(ARM)*0.25*P(A)+ 20*action(ARM) | 20
            70 + action(ARM)*min(P(A1), 60)       | 30
            """)
    void aLimitMayReadAnAction(String limit, double marginMw) {
        assertRestored(
                Alfred.city().add("actions", "id,priority", "ARM,1").limit("K", "P(A)", "<=", limit), marginMw, "ARM");
    }

    @Test
    void aFreeActionIsTakenOnlyIfItIsNeeded() {
        assertRestored(action(threeCuts(), "FREE", 0, "load,CITY,1"), 2, "SMALL", "MIDDLE");
        assertRestored(action(threeCuts(), "FREE", 0, "load,CITY,10"), 0, "FREE", "MIDDLE");
    }

    @Test
    void everyRestoredReserveIsMetAtOnce() {
        // The large cut is cheapest for R, but leaves 50 MW where the down reserve needs 60.
        Supplier<Sketch> both = () -> threeCuts()
                .set("actions", "LARGE", "priority", "1")
                .add("reserves", "id,direction,yield,requirement,restore", "LOW,down,max,60,yes");
        assertRestored(both.get(), 2, "SMALL", "MIDDLE");
        assertRestored(both.get().set("reserves", "LOW", "restore", "no"), 20, "LARGE");
        assertNoAction(both.get().set("reserves", "LOW", "requirement", "90"), RestorationStatus.IMPOSSIBLE);
    }

    @Test
    void anInfeasibleStepCanBeRestored() {
        assertRestored(action(Alfred.city().limit("K", "P(A)", ">=", "320"), "EASE", 1, "limit,K,45"), 200, "EASE");
    }

    @Test
    void nothingIsTakenForAnEconomicReserveOrAMarginOfZero() {
        assertNoAction(threeCuts().set("reserves", "R", "restore", "no"), RestorationStatus.NOT_NEEDED);
        assertNoAction(threeCuts().set("reserves", "R", "requirement", "200.004"), RestorationStatus.NOT_NEEDED);
        assertNoAction(shortCity(), RestorationStatus.IMPOSSIBLE);
    }
}
