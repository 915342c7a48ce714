package headroom.result;

import headroom.message.Message;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One reserve at one step.
 *
 * @param figures absent unless the status is {@code OK} or {@code DEFICIT}; the notes then say why
 * @param hour the start of the worst hour, which all the rest describes; absent unless the step is longer than an hour
 */
public record Margin(
        String reserve,
        MarginStatus status,
        @Nullable Figures figures,
        List<Message> notes,
        @Nullable Instant hour) {
    /** A margin below this is a deficit. */
    public static final double DEFICIT_MW = -0.005;

    public enum MarginStatus {
        OK,
        DEFICIT,
        /** No dispatch holds every rule, whatever the load at the centre. */
        INFEASIBLE,
        /** The solver gave no answer in time that the validator accepts, so no figure is shown. */
        UNKNOWN,
        /** The step lies outside the study's series. */
        NO_DATA
    }

    /** The margin is unique. The rest belongs to one of the several dispatches that reach it. */
    public record Figures(
            double marginMw, double requiredMw, Loss worst, Loss second, Dispatch dispatch, List<LimitReading> limits) {
        public Figures {
            limits = List.copyOf(limits);
        }
    }

    public Margin {
        notes = List.copyOf(notes);
    }

    public Margin(String reserve, MarginStatus status, @Nullable Figures figures, List<Message> notes) {
        this(reserve, status, figures, notes, null);
    }

    /** @param doubts reasons not to rely on the figure */
    public static Margin of(String reserve, Figures figures, List<Message> doubts) {
        return new Margin(
                reserve, figures.marginMw() < DEFICIT_MW ? MarginStatus.DEFICIT : MarginStatus.OK, figures, doubts);
    }

    public Margin at(@Nullable Instant worstHour) {
        return new Margin(reserve, status, figures, notes, worstHour);
    }

    /** Its worst hour, or else the start of its step. */
    public Instant hourOr(Instant stepStart) {
        return hour == null ? stepStart : hour;
    }

    public OptionalDouble marginMw() {
        return figures == null ? OptionalDouble.empty() : OptionalDouble.of(figures.marginMw());
    }

    /** In deficit, or with no dispatch at all. */
    public boolean isShort() {
        return status == MarginStatus.DEFICIT || status == MarginStatus.INFEASIBLE;
    }

    /** For ranking: a margin that there is not comes below every other. */
    public double marginOrLeastMw() {
        return marginMw().orElse(Double.NEGATIVE_INFINITY);
    }

    /** By more than the solver's rounding, or across the line of a deficit. */
    public boolean isBelow(Margin other) {
        return marginOrLeastMw() < other.marginOrLeastMw() - (status == other.status ? 1e-3 : 0);
    }

    public Margin withoutDispatch() {
        if (figures == null) {
            return this;
        }
        Figures bare = new Figures(
                figures.marginMw, figures.requiredMw, figures.worst, figures.second, Dispatch.NONE, List.of());
        return new Margin(reserve, status, bare, notes, hour);
    }
}
