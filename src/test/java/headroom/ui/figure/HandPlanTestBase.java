package headroom.ui.figure;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.check.ScheduleCheck;
import headroom.result.Assessment;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.StepPrices;
import headroom.result.UnitOutput;
import headroom.run.files.Sample;
import headroom.study.Period;
import headroom.study.step.Horizon;
import headroom.ui.chart.TimeFigure;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.ViewModelTestBase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;

/**
 * The pumped-storage sample, with a plan and prices that were written down and not solved. Each unit makes 1 MW of
 * 1 m³/s, which is 277.8 MWh of a hm³.
 *
 * <pre>
 * hour  load  Dam  Peak  pump  battery  import  gas  spill  price  LAKE    UPPER
 * 05    100   40   0     -50   -20      130     0    0      10     10,000  25,000
 * 06    200   150  0     0     0        50      0    0      50     12,000  25,000
 * 07    450   150  40    0     12       200     48   0      100    10,000  25,000
 * 08    100   0    0     0     0        100     0    70     none   none    25,000
 * </pre>
 */
public abstract class HandPlanTestBase extends ViewModelTestBase {
    protected static final double GAP = Double.NaN;

    @BeforeEach
    protected void openSample() {
        open(Sample.PUMPED_STORAGE);
    }

    protected Snapshot planned() {
        return with(schedule(null));
    }

    protected Schedule schedule(@Nullable Double bound) {
        settle();
        List<PlanStep> plan = List.of(
                step(0, Map.of("DAM_1", 40.0), 40, -20, 130, 0, 0),
                step(1, Map.of("DAM_1", 150.0), 0, 0, 50, 0, 0),
                step(2, Map.of("DAM_1", 150.0, "PEAK_1", 40.0), 0, 12, 200, 48, 0),
                step(3, Map.of(), 0, 0, 100, 0, 70));
        StepPrices last = new StepPrices(Map.of(), Map.of("UPPER", 25_000.0));
        Assessment assessment =
                ScheduleCheck.run(Horizon.of(study.snapshot().study().orElseThrow()), plan);
        return new Schedule(Schedule.ScheduleStatus.FEASIBLE, plan, assessment, bound, 0, "", List.of(), List.of())
                .withPrices(List.of(prices(10, 10_000), prices(50, 12_000), prices(100, 10_000), last));
    }

    protected static TimeFigure figure(List<ChartTopic> topics, String id, int index) {
        ChartTopic topic =
                topics.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
        return (TimeFigure) topic.figures().get().get(index);
    }

    protected static void assertTrace(TimeFigure figure, String name, double... values) {
        assertThat(DoubleStream.of(figure.trace(name).values())
                        .map(value -> Math.rint(100 * value) / 100 + 0.0)
                        .boxed())
                .as(name)
                .containsExactlyElementsOf(DoubleStream.of(values).boxed().toList());
    }

    /** Each line as it is shown, with a bar between its cells. */
    protected List<String> shown(Sheet sheet) {
        Formats formats = study.snapshot().formats();
        return sheet.lines().stream()
                .map(line -> IntStream.range(0, line.cells().size())
                        .mapToObj(column -> line.shown(column, formats))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private PlanStep step(
            int index,
            Map<String, Double> unitMw,
            double pumpM3s,
            double batteryMw,
            double importMw,
            double gasMw,
            double spillM3s) {
        Period period = study.snapshot().steps().get(index);
        Map<String, UnitOutput> running = new HashMap<>();
        unitMw.forEach((unit, mw) -> running.put(unit, new UnitOutput(mw, mw)));
        double flowMw = unitMw.values().stream().mapToDouble(mw -> mw).sum() - 1.25 * pumpM3s;
        return new PlanStep(
                period.start(),
                period.end(),
                running,
                Map.of("HILLS_CITY", flowMw),
                Map.of("GATE", spillM3s),
                Map.of("IMPORT", importMw, "GAS", gasMw),
                Map.of("PEAK_PUMP", pumpM3s),
                Map.of("BATTERY", batteryMw),
                PlanStep.Stored.UNKNOWN);
    }

    private static StepPrices prices(double perMwh, double lakePerHm3) {
        return new StepPrices(Map.of("HILLS", perMwh, "CITY", perMwh), Map.of("LAKE", lakePerHm3, "UPPER", 25_000.0));
    }
}
