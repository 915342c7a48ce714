package headroom.schedule.rules;

import com.google.auto.service.AutoService;
import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.result.Violation.Rule;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.model.ScheduleRule;
import headroom.study.Reservoir;
import headroom.study.step.StepState;
import java.util.Optional;

/**
 * {@code level}: a reservoir keeps the water that it gets, and stays within its hard levels at each step's end. Its rows are
 * labelled {@code water}. Leaving the soft band or the end band is allowed, at {@code level_cost} for each hm³.
 *
 * <pre>V_t = V_(t−1) + inflow_t + arriving_t ± pumped_t − turbined_t − spilled_t,   Vmin ≤ V_t ≤ Vmax</pre>
 */
@AutoService(ScheduleRule.class)
public final class LevelRule implements ScheduleRule {
    @Override
    public Rule label() {
        return Rule.LEVEL;
    }

    @Override
    public void addToWater(ScheduleRows<?> rows) {
        for (int r = 0; r < rows.instance.reservoirs.size(); r++) {
            new Volumes(rows, rows.instance, r, rows.instance.reservoirs.get(r)).add();
        }
    }

    /** The volumes of one reservoir, as gains since the start. */
    private record Volumes(ScheduleRows<?> rows, Instance instance, int r, Reservoir reservoir) {
        /** A step gets a row only if something depends on its volume: most large reservoirs need one, for their end band. */
        void add() {
            int last = instance.stepCount() - 1;
            int lastMoving = last;
            while (lastMoving >= rows.window.to()
                    && rows.water.changeHm3(lastMoving, r).size() == 0) {
                lastMoving--;
            }
            Interval hard = instance.hardGainHm3(reservoir);
            Linear gained = Linear.constant(rows.reference.gainedBeforeHm3(rows.window.from(), r));
            int unbalanced = rows.window.from();
            for (int t = rows.window.from(); t <= lastMoving; t++) {
                gained = new Linear().add(gained).add(rows.water.changeHm3(t, r));
                Optional<Linear> forHead = rows.water.headGainHm3(t, r);
                Interval soft = softHm3(t);
                if (forHead.isPresent() || instance.rivers.mayLeave(t, r, soft.within(hard))) {
                    Linear volume = rows.enforcement(t).breach(Rule.LEVEL);
                    if (forHead.isEmpty()) {
                        volume.add(banded(t, hard, soft));
                    } else {
                        priceBand(t, volume.add(forHead.get()), soft);
                    }
                    int row = model(t).equal("water", volume, gained);
                    rows.water.noteInflowRow(new StepRange(unbalanced, t + 1), r, row, 1);
                    unbalanced = t + 1;
                    gained = volume;
                }
            }
            StepRange pending = new StepRange(unbalanced, lastMoving + 1);
            gained = lastMoving == last ? gained : tail(pending, gained);
            StepState end = instance.horizon.step(last);
            Interval endHm3 = instance.gainHm3(reservoir, end.of(reservoir.endMinM()), end.of(reservoir.endMaxM()));
            int row = priceBand(last, gained, endHm3);
            if (row >= 0 && lastMoving == last) {
                rows.water.noteInflowRow(pending, r, row, -1);
            }
        }

        /** Once the window's water has all arrived, later volumes move as one, and only their tightest bounds matter. */
        private Linear tail(StepRange pending, Linear gained) {
            int from = pending.to();
            Interval hard = Interval.ALL;
            Interval soft = Interval.ALL;
            double laterHm3 = 0;
            for (int t = from; t < instance.stepCount(); t++) {
                laterHm3 += rows.water.changeHm3(t, r).offset();
                hard = tightest(hard, instance.hardGainHm3(reservoir).plus(Interval.of(-laterHm3)));
                soft = tightest(soft, softHm3(t).plus(Interval.of(-laterHm3)));
            }
            Linear volume = rows.enforcement(from).breach(Rule.LEVEL).add(banded(from, ordered(hard), ordered(soft)));
            rows.water.noteInflowRow(pending, r, model(from).equal("water", volume, gained), 1);
            return volume.add(laterHm3);
        }

        /** A volume in three parts, within, above and below its band, which needs no row of its own. */
        private Linear banded(int t, Interval hard, Interval band) {
            Interval inside = band.within(hard);
            Linear above = rows.model.quantity("above_band", new Interval(0, hard.high() - inside.high()));
            Linear below = rows.model.quantity("below_band", new Interval(0, inside.low() - hard.low()));
            rows.model.addCost(new Linear().add(above).add(below), levelCost(t));
            return rows.model.quantity("volume", inside).add(above).add(below, -1);
        }

        /** Returns the row, or -1 where the band costs nothing. */
        private int priceBand(int t, Linear hm3, Interval band) {
            if (levelCost(t) == 0 || band.equals(Interval.ALL)) {
                return -1;
            }
            int below = rows.model.continuous("below_band", Model.NON_NEGATIVE);
            int above = rows.model.continuous("above_band", Model.NON_NEGATIVE);
            rows.model.addCost(Linear.of(below).add(above, 1), levelCost(t));
            return model(t).row("band", Linear.of(below).add(above, -1).add(hm3), band);
        }

        private Model model(int t) {
            return rows.model(t).about(reservoir.id());
        }

        private double levelCost(int t) {
            return instance.costWeight * instance.horizon.step(t).of(reservoir.levelCost());
        }

        private Interval softHm3(int t) {
            StepState state = instance.horizon.step(t);
            return instance.gainHm3(reservoir, state.of(reservoir.softMinM()), state.of(reservoir.softMaxM()));
        }
    }

    private static Interval tightest(Interval a, Interval b) {
        return new Interval(Math.max(a.low(), b.low()), Math.min(a.high(), b.high()));
    }

    /** Bounds that cross are broken on one side or the other anywhere between them. */
    private static Interval ordered(Interval bounds) {
        return new Interval(Math.min(bounds.low(), bounds.high()), Math.max(bounds.low(), bounds.high()));
    }
}
