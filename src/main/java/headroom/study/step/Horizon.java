package headroom.study.step;

import headroom.study.FixedUnits;
import headroom.study.InitialState;
import headroom.study.InitialState.PastFlow;
import headroom.study.InitialState.UnitState;
import headroom.study.Period;
import headroom.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The steps that a schedule covers, end to end, and the state before the first. */
public record Horizon(List<StepState> steps, InitialState initial) {
    public Horizon {
        steps = List.copyOf(steps);
    }

    public static Horizon of(Study study) {
        return of(study, study.steps());
    }

    public static Horizon of(Study study, List<Period> periods) {
        List<StepState> steps =
                periods.stream().map(period -> StepState.of(study, period)).toList();
        return new Horizon(steps, initialState(steps.get(0)));
    }

    public Study study() {
        return steps.get(0).study();
    }

    public int size() {
        return steps.size();
    }

    public StepState step(int index) {
        return steps.get(index);
    }

    /** This horizon with the study's guideline fixed wherever no override stands. */
    public Horizon withGuidelineFixed() {
        Stream<StepState> fixed =
                steps.stream().map(step -> step.withFixedUnits(guideline(step).values()));
        return new Horizon(fixed.toList(), initial);
    }

    /** The guideline's rows at a step, by plant, less those that an override beats. */
    public static Map<String, FixedUnits> guideline(StepState step) {
        Map<String, FixedUnits> byPlant = StepState.fixedAt(step.study().guideline(), step.period());
        byPlant.keySet()
                .removeIf(plant -> step.fixedUnits(plant).isPresent()
                        || !step.study().plant(plant).controllable());
        return byPlant;
    }

    /** Changes with anything in the study that a schedule depends on. */
    public String inputHash() {
        Fingerprint fingerprint = new Fingerprint();
        steps.forEach(step -> fingerprint.add(InputHashes.ofSchedule(step)));
        return fingerprint.text();
    }

    /** @param guided whether the schedule checks or repairs the guideline, and so depends on that too */
    public String inputHash(boolean guided) {
        if (!guided) {
            return inputHash();
        }
        Fingerprint fingerprint = new Fingerprint().add(inputHash());
        for (StepState step : steps) {
            fingerprint.add(step.period().start());
            new TreeMap<>(guideline(step))
                    .forEach((plant, row) -> fingerprint.add(plant).add(new TreeSet<>(row.units())));
        }
        return fingerprint.text();
    }

    /** As the study's tables give it. */
    private static InitialState initialState(StepState first) {
        Study study = first.study();
        Map<String, UnitState> units = new LinkedHashMap<>();
        study.units().forEach((id, unit) -> units.put(id, unit.initial()));
        Map<String, Double> levels = new LinkedHashMap<>();
        study.reservoirs().forEach((id, reservoir) -> levels.put(id, first.of(reservoir.initialLevelM())));
        Map<String, List<PastFlow>> flows = new LinkedHashMap<>();
        Instant start = first.period().start();
        study.rivers().forEach((id, river) -> {
            Period past =
                    new Period(start.minus(river.hydrograph().longestDelay()).minusSeconds(1), start);
            List<PastFlow> recent = new ArrayList<>(List.of(new PastFlow(past, river.pastM3s())));
            for (PastFlow flow : river.pastFlows()) {
                if (flow.period().overlaps(past)) {
                    // It stands on top of the steady flow, so it counts by its difference from that.
                    recent.add(new PastFlow(flow.period().within(past), flow.m3s() - river.pastM3s()));
                }
            }
            flows.put(id, List.copyOf(recent));
        });
        return new InitialState(units, levels, flows);
    }
}
