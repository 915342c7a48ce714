package headroom.simulation.prepare;

import headroom.expression.Interval;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.flow.NetworkModel;
import headroom.network.flow.OperatingCase;
import headroom.study.Cells;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.stability.GenerationSetting;
import headroom.study.stability.Transfer;
import headroom.study.step.StepState;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies one case's outages, loads and generation to the network as it stands at a step. One thread. */
final class DispatchBuilder {
    private static final double TOLERANCE_MW = 1e-6;

    private final StepState step;
    private final Study study;
    private final NetworkModel model;
    private final OperatingCase operating;
    private final Set<String> pinnedUnits = new HashSet<>();
    private final Set<String> pinnedZones = new HashSet<>();
    private final Set<String> unitsOut = new HashSet<>();
    private final Map<String, String> generators = new HashMap<>();
    private @Nullable Message impossible;

    DispatchBuilder(StepState step, NetworkModel model, OperatingCase base) {
        this.step = step;
        this.model = model;
        study = step.study();
        operating = new OperatingCase(
                new TreeMap<>(base.running()),
                new TreeMap<>(base.loadFactors()),
                base.injectionsMw(),
                base.hvdcMw(),
                base.closed(),
                new TreeSet<>(base.out()),
                OperatingCase.Balancing.UNITS);
    }

    /** @throws UserException unless the network has the equipment */
    void takeOut(String id) {
        if (model.contents().hasBus(id)
                || model.contents().ends(id) != null
                || model.contents().hvdcLines().containsKey(id)) {
            operating.out().add(id);
            return;
        }
        for (Unit unit : units(id)) {
            unitsOut.add(unit.id());
            stop(unit);
        }
    }

    /** Scales the zones' loads alike, to a sum. */
    void setLoad(Collection<String> zones, double mw) {
        double stepMw = zones.stream()
                .mapToDouble(zone -> step.of(study.zone(zone).loadMw()))
                .sum();
        if (stepMw <= 0 || mw < 0) {
            throw new UserException("simulation.badLoad", mw, stepMw);
        }
        for (String zone : zones) {
            if (!pinnedZones.add(zone)) {
                throw new UserException("simulation.loadTwice", zone);
            }
            double moreMw = step.of(study.zone(zone).loadMw()) * (mw / stepMw - 1);
            if (moreMw != 0) {
                if (fileLoadMw(zone) <= 0) {
                    throw new UserException("simulation.noLoads", zone);
                }
                operating.loadFactors().put(zone, loadFactor(zone) + moreMw / fileLoadMw(zone));
            }
        }
    }

    void set(GenerationSetting setting) {
        List<Unit> all = units(setting.equipment());
        List<Unit> available =
                all.stream().filter(unit -> !unitsOut.contains(unit.id())).toList();
        List<Unit> running = available.stream().filter(this::runs).toList();
        double mw = setting.mw().orElse(group(running).mwIn(operating.running()));
        if (setting.runningUnits().isPresent()) {
            double count = setting.runningUnits().getAsDouble();
            if (count < 0 || count % 1 != 0) {
                throw new UserException("fit.notACount", count);
            }
            if (count > available.size()) {
                impossible = Message.of("simulation.tooFewUnits", setting.equipment(), available.size());
            }
            running = available.stream().limit((long) count).toList();
        } else if (!canGive(running, mw)) {
            running = IntStream.rangeClosed(0, available.size())
                    .mapToObj(count -> available.subList(0, count))
                    .filter(units -> canGive(units, mw))
                    .findFirst()
                    .orElse(available);
        }
        Interval range = group(running).rangeMw();
        if (setting.mw().isPresent()) {
            all.forEach(unit -> pinnedUnits.add(unit.id()));
            if (!canGive(running, mw)) {
                impossible = Message.of("simulation.outOfRange", setting.equipment(), range.low(), range.high());
            }
        }
        all.forEach(this::stop);
        running.forEach(unit -> operating.out().remove(generator(unit)));
        group(running).share(range.clamp(mw), operating.running());
    }

    /** @throws UserException if the case fixes all that the transfer would move */
    CaseDispatch build(Transfer transfer) {
        NavigableMap<String, Double> sinkLoadsMw = new TreeMap<>();
        transfer.sinkZones().stream()
                .filter(zone -> !pinnedZones.contains(zone) && fileLoadMw(zone) * loadFactor(zone) > 0)
                .forEach(zone -> sinkLoadsMw.put(zone, fileLoadMw(zone)));
        List<Unit> source = movable(transfer.source());
        List<Unit> sink = movable(transfer.sink());
        if (source.isEmpty() || (sink.isEmpty() && sinkLoadsMw.isEmpty())) {
            throw new UserException("simulation.nothingMoves", transfer.id());
        }
        source.stream().filter(sink::contains).findFirst().ifPresent(unit -> {
            throw new UserException("simulation.sourceAndSink", unit.id(), transfer.id());
        });
        UnitGroup raised = group(source.stream().filter(this::runs).toList());
        UnitGroup lowered = group(sink.stream().filter(this::runs).toList());
        if (impossible == null
                && (raised.members().isEmpty() || (lowered.members().isEmpty() && sinkLoadsMw.isEmpty()))) {
            impossible = Message.of("simulation.noneRunning");
        }
        return new CaseDispatch(operating, raised, lowered, sinkLoadsMw, impossible);
    }

    /** The network's generator of a unit. */
    static String generator(Study study, NetworkModel model, String unit) {
        String generator = study.network().stored().generators().getOrDefault(unit, unit);
        if (!model.contents().generators().containsKey(generator)) {
            throw new UserException("simulation.notInNetwork", unit);
        }
        if (Collections.frequency(study.network().stored().generators().values(), generator) > 1) {
            throw new UserException("simulation.sharedGenerator", unit, generator);
        }
        return generator;
    }

    private String generator(Unit unit) {
        return generators.computeIfAbsent(unit.id(), id -> generator(study, model, id));
    }

    private List<Unit> movable(List<String> ids) {
        return ids.stream()
                .flatMap(id -> units(id).stream())
                .distinct()
                .filter(unit -> !pinnedUnits.contains(unit.id()))
                .toList();
    }

    private List<Unit> units(String id) {
        if (study.plants().containsKey(id)) {
            return study.plant(id).units();
        }
        if (!study.units().containsKey(id)) {
            throw new UserException("simulation.notInNetwork", Cells.excerpt(id));
        }
        return List.of(study.unit(id));
    }

    private boolean runs(Unit unit) {
        return operating.running().containsKey(generator(unit));
    }

    private void stop(Unit unit) {
        operating.running().remove(generator(unit));
        operating.out().add(generator(unit));
    }

    private boolean canGive(List<Unit> units, double mw) {
        return group(units).rangeMw().excess(mw) <= TOLERANCE_MW;
    }

    private UnitGroup group(List<Unit> units) {
        return new UnitGroup(units.stream().map(this::member).toList());
    }

    private UnitGroup.GroupMember member(Unit unit) {
        double headRatio = step.reserveHeadRatio(study.plant(unit.plant()));
        return new UnitGroup.GroupMember(
                generator(unit), headRatio * step.of(unit.minMw()), headRatio * step.of(unit.maxMw()));
    }

    private double fileLoadMw(String zone) {
        return model.contents().loadsMw().entrySet().stream()
                .filter(bus -> model.zone(bus.getKey()).equals(zone))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    private double loadFactor(String zone) {
        return operating.loadFactors().getOrDefault(zone, 1.0);
    }
}
