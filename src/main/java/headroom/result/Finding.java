package headroom.result;

import headroom.message.Message;
import java.io.Serializable;
import java.util.Comparator;

/**
 * What a contingency analysis has found in one case.
 *
 * @param contingency empty before any contingency
 * @param element the branch or the bus; empty for an island and for a case with no solution
 * @param value MVA for an overload, per unit for a voltage, and MW of lost load for an island. A case has no
 *     solution if the power flow does not converge, when this is 0, or if the running units lack this many MW.
 * @param limit of an overload or a voltage, and otherwise 0
 */
public record Finding(String contingency, String element, FindingKind kind, double value, double limit)
        implements Serializable {
    /** The gravest first. */
    public enum FindingKind {
        DIVERGED,
        OVERLOAD,
        VOLTAGE,
        ISLAND
    }

    public static final Comparator<Finding> WORST_FIRST = Comparator.comparing((Finding each) -> !each.isViolation())
            .thenComparing(Finding::kind)
            .thenComparing(each -> !each.contingency.isEmpty() && each.kind == FindingKind.DIVERGED)
            .thenComparingDouble(each -> -each.excess())
            .thenComparing(Finding::contingency)
            .thenComparing(Finding::element);

    /** An island with no load is a loss of generation, which the reserves cover. Anything else makes a step insecure. */
    public boolean isViolation() {
        return kind != FindingKind.ISLAND || value > 0;
    }

    /** How far past its limit it is: as a share of a rating, in per unit of voltage, or in MW. */
    public double excess() {
        return kind == FindingKind.OVERLOAD ? value / limit - 1 : Math.abs(value - limit);
    }

    /** Why no limit on active power is derived for it, unless it is an overload. */
    public Message whyNoLimit() {
        return Message.of(
                "security.notByDispatch." + (kind == FindingKind.DIVERGED && value > 0 ? "shortfall" : kind.name()));
    }

    /** What it is about: its element, or else its contingency. */
    public String subject() {
        return element.isEmpty() ? contingency : element;
    }

    /** As a sentence. */
    public Message message() {
        Message when =
                contingency.isEmpty() ? Message.of("security.intact") : Message.of("security.after", contingency);
        return switch (kind) {
            case OVERLOAD -> Message.of("security.overload", when, element, value, limit, value / limit);
            case VOLTAGE ->
                Message.of(value < limit ? "security.lowVoltage" : "security.highVoltage", when, element, value, limit);
            case ISLAND -> Message.of(value > 0 ? "security.loadIsland" : "security.island", when, value);
            case DIVERGED ->
                Message.of(
                        value == 0 ? "security.diverged" : value > 0 ? "security.shortfall" : "security.surplus",
                        when,
                        Math.abs(value));
        };
    }
}
