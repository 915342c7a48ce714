package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.figure.ScheduleSteps.sum;

import headroom.message.Message;
import headroom.result.EarlySpill;
import headroom.study.Study;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The water that schedules spill while the reservoir has room. */
public final class SpillSheets {
    /** Every step at which one spillway spills for one cause. */
    private record SpillGroup(String scenario, EarlySpill first, int steps, double hm3) {}

    private SpillSheets() {}

    /** The largest first. A line leads to its first step, in the chart that shows its cause. */
    public static Sheet of(Snapshot snapshot) {
        Study study = snapshot.study().orElseThrow();
        List<SpillGroup> groups = groups(snapshot);
        return columns(new SheetColumns<>())
                .marked((line, group) -> line.at(group.first.time()).leadingTo(chart(study, group.first)))
                .sheet(text("water.earlySpills"), groups, text("water.noEarlySpills"))
                .outdatedIf(snapshot.results().scheduleOutdated());
    }

    /** Of each of some scenarios in turn. */
    public static Sheet of(List<Snapshot> scenarios) {
        List<SpillGroup> groups =
                scenarios.stream().flatMap(one -> groups(one).stream()).toList();
        return columns(new SheetColumns<SpillGroup>().words("compare.scenario", 1.5, SpillGroup::scenario))
                .sheet(text("water.earlySpills"), groups, text("water.noEarlySpills"))
                .outdatedIf(scenarios.stream().anyMatch(one -> one.results().scheduleOutdated()));
    }

    /** A schedule has a warning for each cause of early spill. Several become one, after the others, that points to the sheet. */
    public static List<Message> summedUp(List<Message> warnings, Snapshot snapshot) {
        List<Message> others = warnings.stream()
                .filter(warning -> !warning.key().equals("check.earlySpill"))
                .toList();
        if (warnings.size() - others.size() < 2) {
            return warnings;
        }
        long spillways =
                spills(snapshot).stream().map(EarlySpill::spillway).distinct().count();
        Message all = Message.of("water.spillsInAll", sum(spills(snapshot), EarlySpill::hm3), spillways);
        return Stream.concat(others.stream(), Stream.of(all)).toList();
    }

    static List<EarlySpill> spills(Snapshot snapshot) {
        return snapshot.results()
                .schedule()
                .map(found -> found.assessment().spills())
                .orElse(List.of());
    }

    private static SheetColumns<SpillGroup> columns(SheetColumns<SpillGroup> before) {
        return before.words("water.spillway", 3.1, group -> group.first.spillway())
                .number("water.hm3", 0.85, SpillGroup::hm3)
                .number("water.steps", 0.85, group -> (double) group.steps)
                .words(
                        "water.cause",
                        2.6,
                        group -> text("water.cause." + group.first.cause().id()));
    }

    private static List<SpillGroup> groups(Snapshot snapshot) {
        String scenario = Formats.scenario(snapshot.scenario());
        List<SpillGroup> groups =
                LargestFew.byName(spills(snapshot), spill -> spill.cause() + " " + spill.spillway()).values().stream()
                        .map(steps -> new SpillGroup(scenario, steps.get(0), steps.size(), sum(steps, EarlySpill::hm3)))
                        .toList();
        return LargestFew.of(groups, groups.size(), SpillGroup::hm3);
    }

    /** An outdated schedule may name a spillway that is gone. */
    private static Target chart(Study study, EarlySpill spill) {
        boolean ofRiver = spill.cause() == EarlySpill.SpillCause.RIVER_MINIMUM
                || spill.cause() == EarlySpill.SpillCause.RIVER_RAMP;
        String topic = Optional.ofNullable(study.spillways().get(spill.spillway()))
                .map(spillway -> ofRiver ? WaterFigures.riverTopic(spillway.river()) : spillway.reservoir())
                .orElse("");
        return new Target.ScheduleTab("water", topic);
    }
}
