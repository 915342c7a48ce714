package headroom.result;

import headroom.message.Message;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan with the validator's verdict on it. Both are empty where the status is {@code NONE}.
 *
 * @param bound a proven lower bound on the cost of any plan that holds every rule; absent if none was proven
 * @param inputHash of the study that it was solved from; the result is outdated once the study gives another
 * @param departures where it leaves the guideline, if it was asked to repair one
 * @param prices one for each step; empty for a plan that breaks a rule, or whose prices were not worked out
 * @param purpose what it was asked to do with the guideline
 */
public record Schedule(
        ScheduleStatus status,
        List<PlanStep> plan,
        Assessment assessment,
        @Nullable Double bound,
        double seconds,
        String inputHash,
        List<Departure> departures,
        List<Message> warnings,
        Purpose purpose,
        List<StepPrices> prices) {
    /** Among the warnings where there is no plan because the solver failed, and not for lack of time. */
    public static final Message SOLVER_FAILED = Message.of("solve.lpFailed");

    public enum Purpose {
        /** The guideline was ignored. */
        FREE,
        /** The guideline's units were run as they stand. */
        GUIDELINE_CHECK,
        GUIDELINE_REPAIR,
        /** Its file does not say. */
        UNRECORDED
    }

    public enum ScheduleStatus {
        /** Every rule holds, and the cost meets the bound. */
        OPTIMAL,
        /** Every rule holds. */
        FEASIBLE,
        /** The least bad plan found: it breaks the rules that the assessment names. */
        VIOLATED,
        /** Stopped, or the solver failed, before any plan was found. */
        NONE
    }

    /** A plant that runs other units than the guideline's at one step. */
    public record Departure(String plant, Instant time, List<String> guidelineUnits, List<String> plannedUnits) {}

    public Schedule {
        plan = List.copyOf(plan);
        departures = List.copyOf(departures);
        warnings = List.copyOf(warnings);
        prices = List.copyOf(prices);
        // A stored schedule may lack the field. Only a repair has departures.
        purpose = Objects.requireNonNullElse(
                purpose, departures.isEmpty() ? Purpose.UNRECORDED : Purpose.GUIDELINE_REPAIR);
    }

    /** One that ignores the guideline, and has no prices. */
    public Schedule(
            ScheduleStatus status,
            List<PlanStep> plan,
            Assessment assessment,
            @Nullable Double bound,
            double seconds,
            String inputHash,
            List<Departure> departures,
            List<Message> warnings) {
        this(status, plan, assessment, bound, seconds, inputHash, departures, warnings, Purpose.FREE, List.of());
    }

    public static Schedule none(double seconds, String inputHash, List<Message> warnings) {
        Assessment empty = new Assessment(List.of(), List.of());
        return new Schedule(ScheduleStatus.NONE, List.of(), empty, null, seconds, inputHash, List.of(), warnings);
    }

    public boolean solverFailed() {
        return warnings.contains(SOLVER_FAILED);
    }

    public Schedule withWarning(Message warning) {
        List<Message> all = Stream.concat(Stream.of(warning), warnings.stream()).toList();
        return new Schedule(status, plan, assessment, bound, seconds, inputHash, departures, all, purpose, prices);
    }

    public Schedule withPurpose(Purpose other) {
        return new Schedule(status, plan, assessment, bound, seconds, inputHash, departures, warnings, other, prices);
    }

    public Schedule withInputHash(String other) {
        return new Schedule(status, plan, assessment, bound, seconds, other, departures, warnings, purpose, prices);
    }

    public Schedule withPrices(List<StepPrices> others) {
        return new Schedule(status, plan, assessment, bound, seconds, inputHash, departures, warnings, purpose, others);
    }
}
