package headroom.network.io;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.BranchAdder;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.LineCharacteristics;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.PhaseTapChanger;
import com.powsybl.iidm.network.PhaseTapChangerAdder;
import com.powsybl.iidm.network.RatioTapChanger;
import com.powsybl.iidm.network.RatioTapChangerAdder;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.TwoWindingsTransformerAdder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Copies every branch as a line or a two-winding transformer, with its ratings in MVA. */
final class BranchCopies {
    private final ImportedFile file;
    private final Network target;
    private final BusCopies buses;
    private final ElementIds ids;
    private final Map<Terminal, Terminal> terminals = new HashMap<>();
    /** A tap changer may watch a branch that has not been copied yet. */
    private final List<Runnable> controls = new ArrayList<>();

    BranchCopies(ImportedFile file, Network target, BusCopies buses, ElementIds ids) {
        this.file = file;
        this.target = target;
        this.buses = buses;
        this.ids = ids;
    }

    void copy(Network source) {
        inStableOrder(source.getLineStream()).filter(this::joinsTwoBuses).forEach(line -> line(line, line));
        inStableOrder(source.getTieLineStream()).filter(this::joinsTwoBuses).forEach(line -> line(line, line));
        inStableOrder(source.getTwoWindingsTransformerStream())
                .filter(this::joinsTwoBuses)
                .forEach(this::transformer);
        inStableOrder(source.getThreeWindingsTransformerStream()).forEach(this::legs);
        controls.forEach(Runnable::run);
    }

    /** CGMES has no order of its own, so its parallel circuits take their turns by name. */
    static <T extends Identifiable<?>> Stream<T> inStableOrder(Stream<T> elements) {
        List<T> all = elements.toList();
        boolean unordered =
                !all.isEmpty() && all.get(0).getNetwork().getSourceFormat().equals("CGMES");
        return unordered
                ? all.stream()
                        .sorted(Comparator.<T, String>comparing(Identifiable::getNameOrId)
                                .thenComparing(Identifiable::getId))
                : all.stream();
    }

    private boolean joinsTwoBuses(Branch<?> branch) {
        boolean loop = buses.of(branch.getTerminal1()).equals(buses.of(branch.getTerminal2()));
        if (loop) {
            file.note("import.bypassed", branch.getNameOrId());
        }
        return !loop;
    }

    private void line(Branch<?> source, LineCharacteristics line) {
        Line copy = between(target.newLine(), source)
                .setR(line.getR())
                .setX(line.getX())
                .setG1(line.getG1())
                .setB1(line.getB1())
                .setG2(line.getG2())
                .setB2(line.getB2())
                .add();
        finish(source, copy);
    }

    private void transformer(TwoWindingsTransformer source) {
        TwoWindingsTransformer copy = between(inStationOf(source.getTerminal1()), source)
                .setR(source.getR())
                .setX(source.getX())
                .setG(source.getG())
                .setB(source.getB())
                .setRatedU1(source.getRatedU1())
                .setRatedU2(source.getRatedU2())
                .setRatedS(source.getRatedS())
                .add();
        source.getOptionalRatioTapChanger().ifPresent(taps -> ratioTaps(taps, copy));
        source.getOptionalPhaseTapChanger().ifPresent(taps -> phaseTaps(taps, copy));
        finish(source, copy);
    }

    /** The star bus has the id of the whole transformer, so that an outage of that id takes all three windings. */
    private void legs(ThreeWindingsTransformer source) {
        String id = id(
                source,
                source.getLegStream()
                        .map(ThreeWindingsTransformer.Leg::getTerminal)
                        .toList());
        Bus star =
                buses.addStar(id, source.getRatedU0(), buses.of(source.getLeg1().getTerminal()));
        for (ThreeWindingsTransformer.Leg leg : source.getLegs()) {
            Terminal end = leg.getTerminal();
            TwoWindingsTransformerAdder adder =
                    inStationOf(end).setId(ids.unique(id + "_W" + leg.getSide().getNum()));
            TwoWindingsTransformer copy = Connections.between(
                            adder, buses.of(end), buses.isConnected(end), star, buses.isConnected(end))
                    .setR(leg.getR())
                    .setX(leg.getX())
                    .setG(leg.getG())
                    .setB(leg.getB())
                    .setRatedU1(leg.getRatedU())
                    .setRatedU2(source.getRatedU0())
                    .setRatedS(leg.getRatedS())
                    .add();
            leg.getOptionalRatioTapChanger().ifPresent(taps -> ratioTaps(taps, copy));
            leg.getOptionalPhaseTapChanger().ifPresent(taps -> phaseTaps(taps, copy));
            Ratings.of(leg.getSelectedOperationalLimitsGroup(), end).putOn(copy);
            terminals.put(end, copy.getTerminal1());
        }
    }

    private void ratioTaps(RatioTapChanger source, TwoWindingsTransformer transformer) {
        RatioTapChangerAdder adder = transformer
                .newRatioTapChanger()
                .setLowTapPosition(source.getLowTapPosition())
                .setTapPosition(source.getTapPosition())
                .setLoadTapChangingCapabilities(source.hasLoadTapChangingCapabilities());
        new TreeMap<>(source.getAllSteps())
                .values()
                .forEach(step -> adder.beginStep()
                        .setRho(step.getRho())
                        .setR(step.getR())
                        .setX(step.getX())
                        .setG(step.getG())
                        .setB(step.getB())
                        .endStep());
        RatioTapChanger copy = adder.add();
        Terminal watched = source.getRegulationTerminal();
        if (watched != null
                && source.isRegulating()
                && source.getRegulationMode() == RatioTapChanger.RegulationMode.VOLTAGE) {
            boolean near = buses.of(watched)
                    .equals(transformer.getTerminal1().getBusBreakerView().getConnectableBus());
            copy.setRegulationTerminal(
                            buses.watching(watched, near ? transformer.getTerminal1() : transformer.getTerminal2()))
                    .setTargetV(source.getTargetV())
                    .setTargetDeadband(source.getTargetDeadband())
                    .setRegulating(true);
        }
    }

    private void phaseTaps(PhaseTapChanger source, TwoWindingsTransformer transformer) {
        PhaseTapChangerAdder adder = transformer
                .newPhaseTapChanger()
                .setLowTapPosition(source.getLowTapPosition())
                .setTapPosition(source.getTapPosition())
                .setLoadTapChangingCapabilities(source.hasLoadTapChangingCapabilities())
                .setRegulationMode(source.getRegulationMode())
                .setRegulating(false);
        new TreeMap<>(source.getAllSteps())
                .values()
                .forEach(step -> adder.beginStep()
                        .setAlpha(step.getAlpha())
                        .setRho(step.getRho())
                        .setR(step.getR())
                        .setX(step.getX())
                        .setG(step.getG())
                        .setB(step.getB())
                        .endStep());
        PhaseTapChanger copy = adder.add();
        controls.add(() -> {
            Terminal watched = terminals.get(source.getRegulationTerminal());
            if (watched != null && source.isRegulating()) {
                copy.setRegulationTerminal(watched)
                        .setRegulationValue(source.getRegulationValue())
                        .setTargetDeadband(source.getTargetDeadband())
                        .setRegulating(true);
            }
        });
    }

    private TwoWindingsTransformerAdder inStationOf(Terminal end) {
        return buses.of(end).getVoltageLevel().getSubstation().orElseThrow().newTwoWindingsTransformer();
    }

    private <A extends BranchAdder<?, A>> A between(A adder, Branch<?> source) {
        Terminal from = source.getTerminal1();
        Terminal to = source.getTerminal2();
        adder.setId(id(source, List.of(from, to)))
                .setName(source.getOptionalName().orElse(null));
        return Connections.between(adder, buses.of(from), buses.isConnected(from), buses.of(to), buses.isConnected(to));
    }

    private void finish(Branch<?> source, Branch<?> copy) {
        Ratings.of(source).putOn(copy);
        terminals.put(source.getTerminal1(), copy.getTerminal1());
        terminals.put(source.getTerminal2(), copy.getTerminal2());
    }

    /** Its buses, then its circuit or its turn. An id that has that form already is kept, as is a winding's. */
    private String id(Identifiable<?> source, List<Terminal> ends) {
        String stem = ends.stream().map(end -> buses.of(end).getId()).collect(Collectors.joining("_"));
        String own = ElementIds.part(source.getId());
        if (own.startsWith(stem + "_") || buses.of(ends.get(1)).hasProperty(NetworkProperties.STAR)) {
            return ids.unique(ElementIds.valid(own, "T"));
        }
        String circuit = ElementIds.part(source.getProperty(NetworkProperties.CIRCUIT, ""));
        return circuit.isEmpty() ? ids.inTurn(stem) : ids.unique(stem + "_" + circuit);
    }
}
