package headroom.ui.figure;

import static headroom.message.Messages.text;
import static headroom.ui.figure.WaterFigures.AT_BOUND_M3S;

import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.River;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Why a plant runs or is stopped at one step of a schedule: its zone's price against its water's cost, and the rules that hold it. */
public final class PlantReasons {
    /** A price and a cost that differ by less than this share are told as equal: the cost is a mean, and not marginal. */
    private static final double EQUAL_SHARE = 0.02;

    private static final double UNSEEN = 0.005;
    private static final double AT_BOUND_MW = 0.1;

    private final ScheduleSteps plan;
    private final Plant plant;
    private final Period step;
    private final StepState state;
    private final WaterCost cost;
    private final double pricePerMwh;

    public PlantReasons(Snapshot snapshot, Plant plant, Period step) {
        plan = new ScheduleSteps(snapshot);
        this.plant = plant;
        this.step = step;
        state = plan.state(step);
        cost = WaterCost.of(plan, plant, step);
        pricePerMwh = plan.pricePerMwh(plant.zone(), step);
    }

    public StatusMessage verdict() {
        int running = plan.running(plant, step).map(List::size).orElse(-1);
        if (running < 0) {
            return new StatusMessage(Tone.INFO, text("prices.unscheduled"));
        }
        String mw = Formats.mw(plan.mw(List.of(plant), step));
        List<String> words = new ArrayList<>();
        words.add(text(running > 0 ? "prices.runs" : "prices.stopped", plant.name(), mw, running));
        if (!plant.controllable()) {
            words.add(text("prices.runOfRiver"));
        } else if (plant.units().stream().allMatch(unit -> state.isOut(unit.id()))) {
            words.add(text("prices.out"));
        } else {
            words.addAll(reasons(running > 0));
        }
        String all = String.join(" ", words);
        return plan.isOutdated()
                ? new StatusMessage(Tone.OUTDATED, text("prices.outdated", all))
                : new StatusMessage(Tone.INFO, all);
    }

    /** The sum behind the verdict. */
    public Sheet sheet() {
        List<Line> lines = new ArrayList<>();
        if (plant.movesWater()) {
            String below = WaterCost.reservoirBelow(plan.study, plant.river())
                    .map(reservoir -> text("prices.below", reservoir.id()))
                    .orElse(text("prices.leaves"));
            String above = plant.hasReservoir() ? text("prices.above", plant.reservoir()) : text("prices.noReservoir");
            lines.add(Line.of(above, cost.abovePerHm3()));
            lines.add(Line.of(below, cost.belowPerHm3()));
            lines.add(Line.of(text("prices.mwhPerHm3"), cost.mwhPerHm3()));
            lines.add(Line.of(text("prices.waterCost"), cost.perMwh()));
        }
        lines.add(Line.of(text("prices.zonePrice", plant.zone()), pricePerMwh));
        List<Heading> headings = List.of(Heading.words("prices.figure", 3.2), Heading.number("prices.amount", 1));
        return new Sheet(plan.snapshot.formats().step(step), headings, lines, "").outdatedIf(plan.isOutdated());
    }

    private List<String> reasons(boolean running) {
        double costPerMwh = plant.movesWater() ? cost.perMwh() : 0;
        double gain = pricePerMwh - costPerMwh;
        double tolerance = UNSEEN + EQUAL_SHARE * Math.max(Math.abs(pricePerMwh), Math.abs(costPerMwh));
        List<String> words = new ArrayList<>();
        if (Double.isNaN(gain)) {
            String key = !plan.hasPrices() ? "none" : Double.isNaN(pricePerMwh) ? "noPrice" : "noCost";
            words.add(text("prices." + key, plant.zone()));
        } else {
            String key = gain > tolerance ? "prices.pays" : gain < -tolerance ? "prices.loses" : "prices.even";
            words.add(text(key, plant.zone(), Formats.number(pricePerMwh), Formats.number(costPerMwh)));
        }
        List<String> holds = running ? heldOn() : heldOff();
        words.addAll(holds);
        if (holds.isEmpty()) {
            words.add(text(running ? "prices.notHeldOn" : "prices.notHeldOff"));
            if (running ? gain < -tolerance : gain > tolerance) {
                words.add(text("prices.otherCauses"));
            }
        }
        return words;
    }

    private List<String> heldOn() {
        List<String> holds = new ArrayList<>();
        if (state.fixedUnits(plant.id()).isPresent()) {
            holds.add(text("prices.overrideOn"));
        }
        List<String> forced =
                plant.units().stream().filter(state::isForcedOn).map(Unit::id).toList();
        if (!forced.isEmpty()) {
            holds.add(text("prices.forcedOn", String.join(", ", forced)));
        }
        river().ifPresent(river -> {
            double leastM3s = state.riverM3s(river).low();
            if (leastM3s > 0 && plan.riverM3s(river.id(), step) < leastM3s + AT_BOUND_M3S) {
                holds.add(text("prices.riverMinimum", river.id(), Formats.number(leastM3s)));
            } else if (isRamping(river, -1)) {
                holds.add(text("prices.riverFalls", river.id()));
            }
        });
        if (isAtOwnMinimum()) {
            holds.add(text("prices.ownMinimum"));
        }
        return holds;
    }

    private List<String> heldOff() {
        List<String> holds = new ArrayList<>();
        if (state.fixedUnits(plant.id()).isPresent()) {
            holds.add(text("prices.overrideOff"));
        }
        plan.study.pumps().values().stream()
                .filter(pump -> pump.plant().equals(plant.id()) && plan.suppliedMw(pump.id(), step) < -UNSEEN)
                .forEach(pump -> holds.add(text("prices.pumping", pump.id())));
        river().ifPresent(river -> {
            double mostM3s = state.riverM3s(river).high();
            if (plan.riverM3s(river.id(), step) > mostM3s - AT_BOUND_M3S) {
                holds.add(text("prices.riverMaximum", river.id(), Formats.number(mostM3s)));
            } else if (isRamping(river, 1)) {
                holds.add(text("prices.riverRises", river.id()));
            }
        });
        return holds;
    }

    private boolean isAtOwnMinimum() {
        int running = plan.running(plant, step).orElseThrow().size();
        double leastMw = state.plantMw(plant).low();
        double leastM3s = state.plantM3s(plant).low();
        return running <= state.unitCount(plant).low()
                || (leastMw > 0 && plan.mw(List.of(plant), step) < leastMw + AT_BOUND_MW)
                || (leastM3s > 0 && plan.m3s(plant, step) < leastM3s + AT_BOUND_M3S);
    }

    /** @param way 1 to ask whether it rose into this step as fast as it may, and -1 whether it fell so */
    private boolean isRamping(River river, int way) {
        int index = plan.study.steps().indexOf(step);
        double beforeM3s = index > 0
                ? plan.riverM3s(river.id(), plan.study.steps().get(index - 1))
                : Horizon.of(plan.study, List.of(step)).initial().enteringM3s(river, step.start());
        double changeM3s = way * (plan.riverM3s(river.id(), step) - beforeM3s);
        return changeM3s > state.rampM3s(river) - AT_BOUND_M3S;
    }

    private Optional<River> river() {
        return Optional.ofNullable(plan.study.rivers().get(plant.river()));
    }
}
