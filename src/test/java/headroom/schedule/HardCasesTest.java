package headroom.schedule;

import static headroom.schedule.Ralph.assertCost;
import static headroom.schedule.Ralph.city;
import static headroom.schedule.Ralph.running;
import static headroom.schedule.Ralph.valid;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.table.Sketch;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Small studies whose only valid plans lie far from where a local search starts. */
class HardCasesTest {
    @Test
    void aSlowUnitNeedsHelpWithARise() {
        Function<String, Sketch> ramp = rate ->
                city(30, 60, 100).set("units", "A1", "initial_mw", "60").set("units", "A.", "ramp_mw_per_minute", rate);
        assertCost(ramp.apply("1.34"), 10 + 10);
        assertCost(ramp.apply("1.3"), 10 + 100 + 30);
    }

    @Test
    void theOnlyUnitsUnderSfcAreFoundAtTheEndOfTheOrder() {
        Sketch sketch = Sketch.city()
                .plant("A", "CITY", 6, "40,80,100,110")
                .set("units", "A[1-4]", "sfc", "no")
                .setting("sfc_up_mw", 90);
        assertThat(running(valid(sketch))).containsExactly("A5 A6");
    }

    @Test
    void aLoopOfLossyLinksIsRunInTheDirectionsThatBalance() {
        Sketch sketch = Sketch.city()
                .replace("zones", "id,load_mw,fixed_mw", "CITY,35.1", "WEST,97.65", "EAST,0,43.04")
                .plant("A", "WEST", 1, "100,100,100,100")
                .override("A", "A1")
                .add(
                        "links",
                        "id,from,to,kind,loss,min_mw,max_mw",
                        "L1,WEST,CITY,dc,0.08,-22.71,65.57",
                        "L2,EAST,WEST,dc,0.08,-65.99,73.73",
                        "L3,CITY,EAST,dc,0.08",
                        "L4,EAST,WEST,dc,0,-86.46,70.17");
        assertThat(running(valid(sketch))).containsExactly("A1");
    }
}
