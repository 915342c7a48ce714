package headroom.study.warning;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.study.Link;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** All that a step's inputs give a result to warn of. Any thread. */
public final class StepWarnings {
    private StepWarnings() {}

    public static List<Message> ofReserves(StepState state) {
        List<Message> warnings = new ArrayList<>(UnstudiedTopology.ofReserves(state));
        warnings.addAll(SeriesGaps.ofReserves(state));
        warnings.addAll(MissingInputs.ofReserves(state));
        warnings.addAll(ofJudgedHours(state));
        return warnings;
    }

    public static List<Message> ofSchedule(StepState state) {
        List<Message> warnings = new ArrayList<>(UnstudiedTopology.warnings(state, List.of(state.rules())));
        warnings.addAll(SeriesGaps.ofSchedule(state));
        warnings.addAll(MissingInputs.ofSchedule(state));
        return warnings;
    }

    /** A study is checked at its steps' means, which can hide an hour whose loss or head would make power from nothing. */
    private static List<Message> ofJudgedHours(StepState state) {
        if (state.period().hours() <= 1) {
            return List.of();
        }
        Study study = state.study();
        Set<Place> faulty = new LinkedHashSet<>();
        for (StepState hour : state.hours()) {
            study.links().values().stream()
                    .map(Link::loss)
                    .filter(loss -> hour.of(loss) < 0 || hour.of(loss) >= 1)
                    .forEach(loss -> faulty.add(loss.place()));
            study.reservoirs().values().stream()
                    .filter(each ->
                            new Interval(each.minLevelM(), each.maxLevelM()).excess(hour.of(each.levelM())) > 1e-9)
                    .forEach(each -> faulty.add(each.levelM().place()));
        }
        return faulty.stream()
                .map(place -> Message.of("study.impossibleAtHour", place.message()))
                .toList();
    }
}
