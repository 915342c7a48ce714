package headroom.schedule;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.Violation;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.Solver;
import headroom.table.Sketch;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** Short ways to ask for schedules, always with a limit on work, so that they repeat. */
final class Ralph {
    private static final int ROUNDS = 3;

    private Ralph() {}

    /** A city with three units of 40, 80 and 100 MW. A start or a stop costs 100, and a MWh off optimum 1. */
    static Sketch city(int minutes, double... loadsMw) {
        return Sketch.cityWithPlant()
                .loads(minutes, loadsMw)
                .setting("yield_cost", 1)
                .set("units", "A.", "maneuver_cost", "100");
    }

    /** Plant A draws from a lake so large that it stays at rated head, and a unit takes 100 m³/s for 80 MW. */
    static Sketch dammed(Sketch city) {
        return city.add("reservoirs", "id,min_level_m,max_level_m,volume_hm3,level_m", "LAKE,104,106,40000,105")
                .set("plants", "A", "reservoir,tailwater_m,rated_head_m", "LAKE,5,100")
                .set("units", "A.", "min_m3s,opt_m3s,max_m3s", "55,100,130");
    }

    static ScheduleRequest request(Sketch sketch) {
        return ScheduleRequest.of(sketch.study()).withWork(ROUNDS);
    }

    static Schedule solve(ScheduleRequest request) {
        try (Solver solver = new Solver(1)) {
            return solver.schedule(request, better -> {}).await();
        }
    }

    static Schedule valid(ScheduleRequest request) {
        Schedule schedule = solve(request);
        assertThat(schedule.assessment().violations()).map(Violation::message).isEmpty();
        assertThat(schedule.status()).isIn(ScheduleStatus.FEASIBLE, ScheduleStatus.OPTIMAL);
        return schedule;
    }

    static Schedule valid(Sketch sketch) {
        return valid(request(sketch));
    }

    /** The cost is the known optimum, and no bound claims more. */
    static Schedule assertCost(Sketch sketch, double optimum) {
        Schedule schedule = valid(sketch);
        assertThat(schedule.assessment().cost()).as("%s", running(schedule)).isCloseTo(optimum, within(0.05));
        assertThat(Objects.requireNonNullElse(schedule.bound(), optimum)).isLessThan(optimum + 0.05);
        return schedule;
    }

    /** The running units of each step, such as {@code A1 A2}. */
    static List<String> running(Schedule schedule) {
        return schedule.plan().stream()
                .map(step -> String.join(" ", new TreeSet<>(step.running().keySet())))
                .toList();
    }

    static List<Double> hm3(Schedule schedule, String reservoir) {
        return schedule.assessment().steps().stream()
                .map(step -> requireNonNull(step.reservoirs().get(reservoir)).hm3())
                .toList();
    }
}
