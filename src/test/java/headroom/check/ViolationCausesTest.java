package headroom.check;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.result.Violation.Rule;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A broken rule names the overrides and outages that bear on it, and no others. */
class ViolationCausesTest {
    /** A feeds the pond over a river, B draws from it, and R is run-of-river. One thing of each kind is out. */
    private static Sketch valley() {
        return Sketch.cityWithPlant()
                .plant("B", "CITY", 2, "40,80,100,110")
                .plant("R", "CITY", 1, "40,80,100,110")
                .set("plants", "R", "kind", "run_of_river")
                .set("units", "[AB].", "min_m3s,opt_m3s,max_m3s", "55,95,125")
                .add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m", "POND,100,110,1,105", "TOP,1,2,1,1")
                .add("rivers", "id,to", "DOWN,POND")
                .add("spillways", "id,reservoir,river", "IN,TOP,DOWN", "OUT,POND,", "AWAY,TOP,")
                .set("plants", "A", "river", "DOWN")
                .set("plants", "B", "reservoir,tailwater_m,rated_head_m", "POND,5,100")
                .add("zones", "id", "EAST")
                .add("links", "id,from,to,kind", "L,CITY,EAST,ac", "M,CITY,EAST,ac")
                .add("resources", "id,zone,kind", "TIE,CITY,tie")
                .add("stability_zones", "id,plants,abs_mw,rate", "Z,B,1,1")
                .add("topology", "id,units,limit,when", "T,B1 B2,100,L", "U,A1,100,")
                .outage("out", "A1", "B1", "R1", "IN", "OUT", "AWAY", "L", "M", "TIE");
    }

    private static List<String> causes(Sketch sketch, Rule rule, String subject) {
        Study study = sketch.study();
        return ViolationCauses.of(StepState.of(study, study.steps().get(0)), rule, subject).stream()
                .map(Message::inEnglish)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "UNIT_MW, A2, A1",
        "PLANT_MW, B, B1",
        "ZONE_PFC, Z, B1",
        "PFC, '', A1 B1",
        "TOPOLOGY, T, B1 L",
        "TOPOLOGY, U, A1",
        "LEVEL, POND, A1 B1 IN OUT",
        "LEVEL, TOP, IN AWAY",
        "LINK, M, M",
        "CYCLE, M, L M",
        "INTERRUPTION, CITY, TIE",
        "BALANCE, CITY, A1 B1 R1 L M TIE",
        "SPILL, OUT, OUT"
    })
    void outagesAreNamedWhereTheyBear(Rule rule, String subject, String equipment) {
        assertThat(causes(valley(), rule, subject))
                .map(cause -> cause.substring(0, cause.indexOf(" is out (O")))
                .containsExactly(equipment.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "RIVER_FLOW, DOWN, A1 IN",
        "RIVER_RAMP, DOWN, A1 IN",
        "PUMP, LIFT, B1 LIFT",
        "LEVEL, TOP, IN AWAY LIFT",
        "SUSTAIN, POND, A1 B1 IN OUT LIFT",
        "END_CHARGE, CELL, CELL",
        "FORBIDDEN_ZONE, B2, B1",
        "TRUE_POWER, A2, A1",
        "BALANCE, CITY, A1 B1 R1 L M TIE LIFT CELL"
    })
    void soAreThoseOfPumpsAndBatteries(Rule rule, String subject, String equipment) {
        Sketch sketch = valley().add("pumps", "id,zone,from,to,max_m3s,mw_per_m3s,plant", "LIFT,CITY,POND,TOP,9,2,B")
                .add("batteries", "id,zone,max_mw,mwh", "CELL,CITY,5,5")
                .outage("out", "LIFT", "CELL");
        assertThat(causes(sketch, rule, subject))
                .map(cause -> cause.substring(0, cause.indexOf(" is out (O")))
                .containsExactly(equipment.split(" ", -1));
    }

    @Test
    void overridesComeFirst() {
        Sketch sketch = valley().override("A", "A2 A3").override("B", "");

        assertThat(causes(sketch, Rule.PLANT_MW, "A"))
                .containsExactly("An override makes A run A2 A3 (overrides, row 2)", "A1 is out (O0)");
        assertThat(causes(sketch, Rule.UNIT_STATE, "B2"))
                .containsExactly("An override stops every unit of B (overrides, row 3)", "B1 is out (O1)");
    }

    @Test
    void aLineIsNamedWhereItHoldsThePlantBack() {
        Sketch sketch = Sketch.cityWithPlant()
                .plant("B", "CITY", 1, "40,80,100,110")
                .add("buses", "id,grid", "MAIN,yes", "YARD,no")
                .add("lines", "id,from,to", "SPUR,YARD,MAIN")
                .set("units", "A.", "bus", "YARD")
                .set("units", "B1", "bus", "MAIN")
                .outage("out", "SPUR");

        assertThat(causes(sketch, Rule.PLANT_MW, "A")).containsExactly("SPUR is out (O0)");
        assertThat(causes(sketch, Rule.PLANT_MW, "B")).isEmpty();
    }
}
