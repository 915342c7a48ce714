package headroom.result;

import headroom.message.Message;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan with the validator's verdict on it. Both are empty where the status is {@code NONE}.
 *
 * @param bound a proven lower bound on the cost of any plan that holds every rule; absent if none was proven
 * @param inputHash of the study that it was solved from; the result is outdated once the study gives another
 * @param departures where it leaves the guideline, if it was asked to repair one
 */
public record Schedule(
        Status status,
        List<PlanStep> plan,
        Assessment assessment,
        @Nullable Double bound,
        double seconds,
        String inputHash,
        List<Departure> departures,
        List<Message> warnings) {
    public enum Status {
        /** Every rule holds, and the cost meets the bound. */
        OPTIMAL,
        /** Every rule holds. */
        FEASIBLE,
        /** The least bad plan found: it breaks the rules that the assessment names. */
        VIOLATED,
        /** Stopped before any plan was found. */
        NONE
    }

    /** A plant that runs other units than the guideline's at one step. */
    public record Departure(String plant, Instant time, List<String> guidelineUnits, List<String> plannedUnits) {}

    public Schedule {
        plan = List.copyOf(plan);
        departures = List.copyOf(departures);
        warnings = List.copyOf(warnings);
    }
}
