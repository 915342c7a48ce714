package headroom.reserve;

import static headroom.reserve.Alfred.onPlan;
import static headroom.result.PlanSketch.hour;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.solve.ReserveRequest;
import headroom.study.step.InputHashes;
import headroom.table.Sketch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A margin is outdated by whatever it takes from curves, pumps, batteries and a plan's water, and by nothing else there. */
class RealPlantHashTest {
    private static Sketch everything() {
        return SustainedWaterTest.pond(150)
                .loads(60, 100, 100)
                .add("level_curves", "reservoir,level_m,hm3", "POND,100,0", "POND,120,7.2")
                .add("tailwater_curves", "plant,m3s,level_m", "A,0,5", "A,900,35")
                .add("spillways", "id,reservoir", "GATE,POND")
                .add("pumps", "id,zone,to,max_m3s,mw_per_m3s", "LIFT,CITY,POND,30,2")
                .add("batteries", "id,zone,max_mw,mwh,initial_mwh", "CELL,CITY,50,100,30")
                .add("resources", "id,zone,kind,max_mw,dispatch", "GAS,CITY,gas,50,yes");
    }

    private static String secondHour(ReserveRequest request) {
        return InputHashes.ofReserves(request.state(request.steps().get(1)));
    }

    @Test
    void eachNewCellCounts() {
        Stream<Sketch> changed = Stream.of(
                everything(),
                everything().add("level_curves", "reservoir,level_m,hm3", "POND,110,1"),
                everything().add("tailwater_curves", "plant,m3s,level_m", "A,300,6"),
                everything().set("units", "A1", "forbidden_mw", "50..60"),
                everything().set("reserves", "R", "sustain_minutes", "61"),
                everything().set("resources", "GAS", "dispatch", "no"),
                everything().set("pumps", "LIFT", "min_m3s", "5"),
                everything().set("pumps", "LIFT", "plant", "A"),
                everything().set("batteries", "CELL", "initial_mwh", "31"),
                everything().set("batteries", "CELL", "efficiency", "0.9"),
                everything().outage("out", "LIFT"),
                everything().outage("out", "CELL"));
        assertThat(changed.map(sketch -> secondHour(ReserveRequest.of(sketch.study()))))
                .doesNotHaveDuplicates();
    }

    @Test
    void eachFigureOfAPlanCounts() {
        Stream<ReserveRequest> changed = Stream.of(
                onPlan(everything(), hour(0), hour(1)),
                onPlan(everything(), hour(0).leavesHm3("POND", 0.1), hour(1)),
                onPlan(everything(), hour(0).leavesHm3("POND", 3), hour(1)),
                onPlan(everything(), hour(0).leavesMwh("CELL", 10), hour(1)),
                onPlan(everything(), hour(0), hour(1).pump("LIFT", 0)),
                onPlan(everything(), hour(0), hour(1).pump("LIFT", 10)),
                onPlan(everything(), hour(0), hour(1).spill("GATE", 10)),
                onPlan(everything(), hour(0), hour(1).resource("GAS", 10)));
        assertThat(changed.map(RealPlantHashTest::secondHour)).doesNotHaveDuplicates();
    }

    @Test
    void aStudyWithNoneOfThemTakesOnlyItsUnitsFromAPlan() {
        Sketch plain = SustainedWaterTest.pond(150)
                .loads(60, 100, 100)
                .set("reserves", "R", "sustain_minutes", "")
                .add("spillways", "id,reservoir", "GATE,POND");
        String planned = secondHour(onPlan(
                plain,
                hour(0).leavesHm3("POND", 0.1),
                hour(1).unit("A1", 100, 100).spill("GATE", 10)));
        assertThat(planned)
                .isEqualTo(
                        secondHour(ReserveRequest.of(plain.override("A", "A1").study())));
    }
}
