package headroom.study.warning;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.study.Link;
import headroom.study.Study;
import headroom.study.step.StepState;
import headroom.table.Place;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** All that a step's inputs give a result to warn of. Any thread. */
public final class StepWarnings {
    private StepWarnings() {}

    public static List<Message> ofReserves(StepState state) {
        return Stream.of(
                        UnstudiedTopology.ofReserves(state),
                        SeriesGaps.ofReserves(state),
                        MissingInputs.ofReserves(state),
                        ofJudgedHours(state))
                .flatMap(List::stream)
                .toList();
    }

    public static List<Message> ofSchedule(StepState state) {
        return Stream.of(
                        UnstudiedTopology.warnings(state, List.of(state.rules())),
                        SeriesGaps.ofSchedule(state),
                        MissingInputs.ofSchedule(state))
                .flatMap(List::stream)
                .toList();
    }

    /** A study is checked at its steps' means, which can hide an hour whose loss or head would make power from nothing. */
    private static List<Message> ofJudgedHours(StepState state) {
        if (state.period().hours() <= 1) {
            return List.of();
        }
        Study study = state.study();
        Map<Boolean, StepState> hours = new HashMap<>();
        study.reserves()
                .values()
                .forEach(reserve -> hours.computeIfAbsent(reserve.up(), up -> state.forReserve(reserve)));
        Set<Place> faulty = new LinkedHashSet<>();
        for (StepState hour : hours.values()) {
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
