package headroom.risk.screen;

import headroom.check.ActionsTaken;
import headroom.expression.Interval;
import headroom.grid.UnitRange;
import headroom.study.Plant;
import headroom.study.Reserve;
import headroom.study.Resource;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.Zone;
import headroom.study.step.StepState;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A margin that is a plain sum: in one zone, with no rule that ties one source to another, each source goes to its own
 * bound, and a breakdown takes away just what it gave. Any thread.
 */
final class ClosedForm {
    private final double intactMw;
    private final double[] shareMw;

    private ClosedForm(double intactMw, double[] shareMw) {
        this.intactMw = intactMw;
        this.shareMw = shareMw;
    }

    /** The arrays are those of {@link ReserveRanges}. */
    static Optional<ClosedForm> of(
            GridIndex grid,
            StepState state,
            Reserve reserve,
            double[] lowMw,
            double[] highMw,
            double[] duty,
            ArrayPool pool) {
        if (!isOneZone(grid.study, reserve)
                || !grid.plants.stream().allMatch(plant -> isUnbounded(state, reserve, plant))) {
            return Optional.empty();
        }
        double[] shareMw = new double[grid.elements.size()];
        double interruptibleMw = 0;
        for (int source = 0; source < grid.sourceCount; source++) {
            double least = reserve.up() ? ReserveRanges.FREE : ReserveRanges.MUST_RUN;
            if (source >= duty.length || duty[source] >= least) {
                shareMw[source] = reserve.up() ? highMw[source] : -lowMw[source];
            }
            interruptibleMw += grid.interruptible[source] ? Math.max(0, highMw[source]) : 0;
        }
        Zone zone = grid.zones.get(0);
        double loadMw = ActionsTaken.loadMw(state, zone);
        // An interruption that is cut to the load grows when another fails.
        boolean interrupts = grid.study.resources().values().stream().anyMatch(Resource::isInterruptible);
        if (interrupts && interruptibleMw >= loadMw - 1e-6) {
            return Optional.empty();
        }
        double askedMw =
                reserve.requirement().tree().evaluate(term -> state.data(term).orElseThrow());
        double requiredMw = ActionsTaken.isWaived(state, reserve) ? 0 : Math.max(0, askedMw);
        double netLoadMw = loadMw - state.of(zone.fixedMw());
        double intactMw = Arrays.stream(shareMw).sum() - (reserve.up() ? netLoadMw : -netLoadMw) - requiredMw;
        return Double.isFinite(intactMw)
                ? Optional.of(new ClosedForm(intactMw, pool.shared(shareMw)))
                : Optional.empty();
    }

    /** So that taking them all is best. */
    static boolean actionsOnlyHelp(StepState state) {
        Study study = state.study();
        Predicate<Reserve> helped = reserve -> reserve.up()
                && !reserve.requirement().tree().hasTerm(term -> term.function().equals("action"));
        return study.reserves().values().stream().allMatch(helped)
                && study.zones().values().stream().allMatch(zone -> state.of(zone.loadMw()) >= 0)
                && study.actions().values().stream()
                        .flatMap(action -> action.effects().stream())
                        .allMatch(effect -> state.of(effect.amount()) >= 0);
    }

    double marginMw(int[] failed) {
        double marginMw = intactMw;
        for (int element : failed) {
            marginMw -= shareMw[element];
        }
        return marginMw;
    }

    private static boolean isOneZone(Study study, Reserve reserve) {
        return study.zones().size() == 1
                && study.links().isEmpty()
                && study.limits().isEmpty()
                && study.topology().isEmpty()
                && study.network().isEmpty()
                && (reserve.up() || study.pumps().isEmpty())
                && !reserve.requirement()
                        .tree()
                        .hasTerm(term -> !term.isStepData() || term.function().equals("out"));
    }

    private static boolean isUnbounded(StepState state, Reserve reserve, Plant plant) {
        double mostMw = 0;
        for (Unit unit : plant.units()) {
            UnitRange range = UnitRange.forReserve(state, reserve, unit);
            if (unit.hasForbiddenZone() || (range.must() && !range.isOperable())) {
                return false;
            }
            mostMw += range.mw().high();
        }
        Interval mw = state.plantMw(plant);
        Interval count = state.unitCount(plant);
        return mw.low() <= 0
                && mw.high() >= mostMw
                && count.low() <= 0
                && count.high() >= plant.units().size();
    }
}
