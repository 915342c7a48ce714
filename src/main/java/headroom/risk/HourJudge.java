package headroom.risk;

import headroom.result.Margin;
import headroom.risk.SampleOutcome.HourDeficits;
import headroom.risk.SampleOutcome.ShortHour;
import headroom.risk.screen.HourRanges;
import headroom.risk.screen.HourScreen;
import headroom.risk.screen.IndexedDispatch;
import headroom.study.Reserve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the hours of one sample in one weather year: by a closed form where there is one, by the screen where that
 * finds a proof, and otherwise by the solver. One thread.
 */
final class HourJudge {
    /** Well above a deficit, and below a margin of exactly 0. */
    private static final double SAFE_MW = Margin.DEFICIT_MW / 5;

    private static final int WEEK_DAYS = 7;

    final List<ShortHour> shortHours = new ArrayList<>();
    boolean unstudied;
    int solves;

    private final RiskSampler sampler;
    private final SampleSpace space;
    private final RiskSampler.WeatherYear year;
    private final List<Reserve> reserves;
    private final @Nullable IndexedDispatch[] lastSolved;
    private final int[] lastSolvedDay;
    private @Nullable HourScreen screen;

    HourJudge(RiskSampler sampler, RiskSampler.WeatherYear year) {
        this.sampler = sampler;
        this.year = year;
        space = sampler.space;
        reserves = space.grid.reserves();
        lastSolved = new IndexedDispatch[reserves.size()];
        lastSolvedDay = new int[reserves.size()];
    }

    /**
     * Notes the hour if it is short.
     *
     * @param wantedBelowMw 0 or more
     * @return the lowest margin, if it is below that; otherwise any figure that is not
     */
    double judge(int hour, int[] failed, double wantedBelowMw) {
        HourRanges ranges = year.planned().ranges(hour);
        if (!ranges.hasClosedForm()) {
            return screenOrSolve(hour, failed, wantedBelowMw);
        }
        double lowestMw = Double.POSITIVE_INFINITY;
        for (int reserve = 0; reserve < lastSolved.length; reserve++) {
            lowestMw = Math.min(lowestMw, ranges.marginMw(reserve, failed));
        }
        if (lowestMw < Margin.DEFICIT_MW) {
            note(hour, failed, closedFormDeficits(ranges, failed), List.of());
        }
        return lowestMw;
    }

    private double screenOrSolve(int hour, int[] failed, double wantedBelowMw) {
        unstudied |= screen().moveTo(year.planned(), hour, failed).isUnstudied();
        SolvedHour exact = null;
        List<Margin> margins = new ArrayList<>();
        double lowestMw = Double.POSITIVE_INFINITY;
        for (int reserve = 0; reserve < reserves.size(); reserve++) {
            if (!proves(hour, reserve, Math.max(0, Math.min(wantedBelowMw, lowestMw)) + SAFE_MW)) {
                exact = exact == null ? exact(hour, failed) : exact;
                Margin margin = solve(exact, hour, reserve);
                margins.add(margin);
                lowestMw = Math.min(lowestMw, margin.marginOrLeastMw());
            }
        }
        if (exact != null && lowestMw < Margin.DEFICIT_MW) {
            Margin lowest = Collections.min(margins, Comparator.comparingDouble(Margin::marginOrLeastMw));
            note(hour, failed, exact.deficits(margins), exact.binding(lowest));
        }
        return lowestMw;
    }

    private Margin solve(SolvedHour exact, int hour, int reserve) {
        Margin margin = exact.margin(reserves.get(reserve), () -> screen().optimum(reserve));
        solves++;
        Margin.Figures figures = margin.figures();
        if (figures != null) {
            lastSolved[reserve] = new IndexedDispatch(space.grid, figures.dispatch());
            lastSolvedDay[reserve] = space.dayOf(hour);
        }
        return margin;
    }

    /** The likeliest start is tried first, and the one that may cost a solve last. */
    private boolean proves(int hour, int reserve, double goalMw) {
        if (goalMw == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (screen().provesAsItIs(reserve, goalMw)) {
            return true;
        }
        int day = space.dayOf(hour);
        Predicate<IndexedDispatch> repaired = known -> screen().proves(reserve, known, goalMw);
        Optional<IndexedDispatch> own = Optional.ofNullable(lastSolved[reserve]);
        boolean today = lastSolvedDay[reserve] == day;
        return (today && own.filter(repaired).isPresent())
                || sampler.known
                        .of(sampler.firstYear(), day, WEEK_DAYS, reserve)
                        .filter(repaired)
                        .isPresent()
                || (!today && own.filter(repaired).isPresent())
                || sampler.known
                        .of(year.planned(), day, 1, reserve)
                        .filter(repaired)
                        .isPresent();
    }

    private void note(int hour, int[] failed, HourDeficits before, List<String> binding) {
        List<String> ids = Arrays.stream(failed).mapToObj(space.grid::id).toList();
        shortHours.add(new ShortHour(hour, before, afterActions(hour, failed, before), ids, binding));
    }

    private HourDeficits afterActions(int hour, int[] failed, HourDeficits before) {
        if (space.study.actions().isEmpty()) {
            return before;
        }
        HourRanges acted = year.withEveryAction().ranges(hour);
        if (acted.actionsOnlyHelp()) {
            return closedFormDeficits(acted, failed);
        }
        screen().moveTo(year.withEveryAction(), hour, failed);
        if (IntStream.range(0, reserves.size()).allMatch(reserve -> proves(hour, reserve, SAFE_MW))) {
            return HourDeficits.NONE;
        }
        solves += 1 + reserves.size();
        return exact(hour, failed).afterActions(before);
    }

    private HourDeficits closedFormDeficits(HourRanges ranges, int[] failed) {
        Map<String, Double> mw = new TreeMap<>();
        for (int reserve = 0; reserve < reserves.size(); reserve++) {
            if (ranges.marginMw(reserve, failed) < Margin.DEFICIT_MW) {
                mw.put(reserves.get(reserve).id(), -ranges.marginMw(reserve, failed));
            }
        }
        return new HourDeficits(mw, false, false, false);
    }

    private SolvedHour exact(int hour, int[] failed) {
        return new SolvedHour(
                year.planned().state(hour, new int[0]), year.planned().state(hour, failed), sampler.hourBudget.get());
    }

    private HourScreen screen() {
        if (screen == null) {
            screen = new HourScreen(space.grid, year.planned());
        }
        return screen;
    }
}
