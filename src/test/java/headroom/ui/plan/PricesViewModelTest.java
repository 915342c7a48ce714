package headroom.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.ui.figure.HandPlanTestBase;
import headroom.ui.workspace.Snapshot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PricesViewModelTest extends HandPlanTestBase {
    private PricesViewModel model;

    @BeforeEach
    void makeModel() {
        model = new PricesViewModel(study, cursor, workspace.workers);
    }

    @Test
    void waterCostsItsValueAboveLessThatBelowAndAMissingFigureIsAGap() {
        assertThat(why("PEAK", 2))
                .startsWith("Peak gives 40 MW with 1 unit.")
                .contains("A MWh is worth 100 in HILLS, which is more than the 54 that its water costs.");
        assertThat(shown(model.sum.get()))
                .extracting(line -> line.substring(line.indexOf('|') + 1))
                .containsExactly("25,000", "10,000", "278", "54", "100");
        // While it is stopped its reservoir stands 1 m higher, at a head of 125.5 m for the rated 125.
        assertTrace(model.zones.get(), "Cost of water at Peak", 53.78, 46.61, 54, GAP);
        assertTrace(model.zones.get(), "HILLS, CITY", 10, 50, 100, GAP);
        assertThat(model.reservoir.get()).isEqualTo("UPPER");
        assertTrace(model.waterValue.get().orElseThrow(), "LAKE", 10_000, 12_000, 10_000, GAP);
        assertThat(why("PEAK", 3)).contains("Peak is stopped. HILLS has no price at this step");
    }

    @Test
    void waterIsValuedBelowWhenItGetsThere() {
        set("rivers", 1, "hydrograph", "1:0 1:1");
        set("reservoirs", 0, "water_value", "5000");

        why("PEAK", 0);

        // An hour later the lake is worth 12,000, then 10,000, then has no figure, and after the end its own 5,000.
        assertTrace(model.zones.get(), "Cost of water at Peak", 46.61, 53.78, GAP, 72.29);
    }

    @Test
    void theRulesThatHoldAPlantAreNamed() {
        assertThat(why("DAM", 0))
                .endsWith("A MWh is worth 10 in HILLS, which is less than the 36 that its water costs. "
                        + "The river VALLEY is at its minimum of 40 m³/s, which holds it on.");
        assertThat(why("DAM", 2)).endsWith("No river minimum or override holds it on.");
        assertThat(why("PEAK", 0)).endsWith("It cannot generate while PEAK_PUMP is pumping.");

        add("overrides", "plant", "DAM", "start", "2027-03-01T07:00", "end", "2027-03-01T08:00", "units", "DAM_1");
        add("outages", "equipment", "PEAK", "kind", "out", "start", "2027-03-01T06:00", "end", "2027-03-01T07:00");

        assertThat(why("DAM", 2)).endsWith("An override holds it on.");
        assertThat(why("PEAK", 1)).isEqualTo("Peak is stopped. All its units are out of service.");
    }

    @Test
    void aPlantThatRunsAtALossWithNoRuleToHoldItIsNotExplainedAway() {
        set("rivers", 0, "min_m3s", "30");

        assertThat(why("DAM", 0)).contains("No river minimum or override holds it on. The cause may be");
    }

    private String why(String plant, int step) {
        Snapshot snapshot = planned();
        model.choose(plant);
        cursor.moveTo(step);
        model.drawPlant(snapshot);
        model.drawReservoir(snapshot);
        model.explain(snapshot);
        settle();
        return model.verdict.get().text();
    }
}
