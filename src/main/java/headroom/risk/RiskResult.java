package headroom.risk;

import headroom.message.Message;
import headroom.study.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the samples of a case add up to. The parts, the drivers, the firm capacity and the bad samples are with the outage
 * in question.
 *
 * @param with the outage in question; the same as {@code without} if there is none
 * @param change what that outage adds before any action, from the paired samples
 * @param firmMw the capacity at the load centre that would bring LOLE before actions to the goal's target
 * @param caveats what to bear in mind when reading it
 */
public record RiskResult(
        RiskCase riskCase,
        RiskGoal goal,
        SampleCounts counts,
        List<Day> days,
        Adequacy without,
        Adequacy with,
        Indices change,
        List<Adequacy.AdequacyPart> parts,
        List<RiskDriver> drivers,
        Estimate firmMw,
        List<BadSample> badSamples,
        List<Message> caveats) {
    public static final List<Integer> PERCENTILES = List.of(5, 50, 95);

    /**
     * The counts of hours are over all samples.
     *
     * @param percentileSamples the first so many give the percentiles
     * @param solves the margins that the samples needed the solver for
     * @param unknownHours those with no answer that the validator accepts; they count as short
     */
    public record SampleCounts(
            int samples, int percentileSamples, long solves, long unknownHours, long noDispatchHours, double seconds) {}

    /**
     * @param deficitChance that of any short hour
     * @param marginMw the day's lowest margin of a restored reserve, at each of the {@link #PERCENTILES}
     */
    public record Odds(Estimate deficitChance, List<Estimate> marginMw) {}

    /** @param change what the outage in question adds to the chance of a deficit */
    public record Day(Period period, Odds without, Odds with, Estimate change) {}

    public int samples() {
        return counts.samples;
    }

    public boolean isPaired() {
        return riskCase.outage().isPresent();
    }

    /** With the outage in question. Of days with the same chance, the one with the lowest margins. */
    public Day riskiest() {
        Comparator<Day> likeliest = Comparator.comparingDouble(day -> -day.with.deficitChance.value());
        return Collections.min(
                days,
                likeliest.thenComparingDouble(day -> day.with.marginMw.get(0).value()));
    }

    /** The indices before actions, those after them if the study has any, and the firm capacity. */
    public List<Message> findings() {
        if (badSamples.isEmpty()) {
            return List.of(
                    riskCase.space().varies()
                            ? Message.of(
                                    "risk.noneSeen",
                                    samples(),
                                    100 * Estimate.chance(0, samples()).high())
                            : Message.of("risk.none"));
        }
        List<Message> findings = new ArrayList<>(List.of(words("risk.before", with.before())));
        if (!riskCase.space().study.actions().isEmpty()) {
            findings.add(
                    with.after().lolhHours().value() > 0
                            ? words("risk.after", with.after())
                            : Message.of("risk.allRestored"));
        }
        String key =
                firmMw.value() == 0 ? "risk.targetMet" : Double.isFinite(firmMw.value()) ? "risk.firm" : "risk.noFirm";
        findings.add(Message.of(key, goal.targetLoleDays(), firmMw.value(), firmMw.low(), firmMw.high()));
        return findings;
    }

    /** How long it took, and how much of it needed the solver. */
    public Message speed() {
        long hours = (long) samples() * riskCase.space().hours.size();
        return Message.of(
                "risk.speed", samples(), days.size(), counts.seconds, hours, counts.solves, counts.percentileSamples);
    }

    private static Message words(String key, Indices indices) {
        return Message.of(
                key,
                indices.all().stream()
                        .flatMap(each -> Stream.of(each.value(), each.low(), each.high()))
                        .toArray());
    }
}
