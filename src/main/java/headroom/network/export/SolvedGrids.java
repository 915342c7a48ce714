package headroom.network.export;

import static java.util.Objects.requireNonNull;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.StaticVarCompensator;
import com.powsybl.iidm.network.TapChangerStep;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import headroom.expression.Interval;
import headroom.network.DynamicProperties;
import headroom.network.export.SolvedGrid.SolvedBranch;
import headroom.network.export.SolvedGrid.SolvedBus;
import headroom.network.export.SolvedGrid.SolvedLoad;
import headroom.network.export.SolvedGrid.SolvedMachine;
import headroom.network.flow.SolvedNetwork;
import headroom.result.PowerFlow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * Reads one synchronous area out of a solved network. Taps and shunts are frozen where the power flow left them. DC
 * converters, batteries and lines to other networks become loads. One thread.
 */
public final class SolvedGrids {
    private static final Pattern NUMBERED_BUS = Pattern.compile("B([1-9]\\d{0,8})");
    private static final Pattern OWN_NUMBER = Pattern.compile("(?:G\\d+_|B\\d+-L)(\\w{1,2})\\s*");
    private static final double LEAST_IMPEDANCE_PU = 1e-6;

    private final Network network;
    private final PowerFlow flow;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<String> area = new HashSet<>();
    private final Set<List<Object>> takenIds = new HashSet<>();
    private final List<SolvedLoad> loads = new ArrayList<>();

    private SolvedGrids(SolvedNetwork solved, String branch) {
        network = solved.withState();
        flow = solved.before();
        List<Bus> buses = network.getBusBreakerView().getBusStream().toList();
        for (Bus bus : buses) {
            Matcher numbered = NUMBERED_BUS.matcher(bus.getId());
            if (numbered.matches()) {
                numbers.put(bus.getId(), Integer.valueOf(numbered.group(1)));
            }
        }
        int last = numbers.values().stream().max(Comparator.naturalOrder()).orElse(0);
        for (String id : buses.stream()
                .map(Bus::getId)
                .filter(id -> !numbers.containsKey(id))
                .sorted()
                .toList()) {
            numbers.put(id, ++last);
        }
        bus(network.getBranch(branch).getTerminal1())
                .getSynchronousComponent()
                .getBusStream()
                .flatMap(bus -> bus.getConnectedTerminalStream())
                .forEach(end -> area.add(bus(end).getId()));
    }

    /** @param branch one that carries power in the area that is wanted */
    public static SolvedGrid around(SolvedNetwork solved, String branch) {
        return new SolvedGrids(solved, branch).grid();
    }

    private SolvedGrid grid() {
        List<SolvedMachine> machines =
                ownNumbersFirst(network.getGeneratorStream()).map(this::machine).toList();
        int slack = machines.stream()
                .filter(SolvedMachine::running)
                .max(Comparator.comparingDouble(machine -> machine.rangeMw().high()))
                .map(SolvedMachine::bus)
                .orElse(0);
        List<SolvedBus> buses = area.stream()
                .sorted(Comparator.comparing(numbers::get))
                .map(id -> solvedBus(network.getBusBreakerView().getBus(id), slack))
                .toList();
        Stream<SolvedBranch> lines =
                network.getLineStream().filter(this::isInArea).map(this::line);
        Stream<SolvedBranch> transformers =
                network.getTwoWindingsTransformerStream().filter(this::isInArea).map(this::transformer);
        double frequencyHz = DynamicProperties.number(network, DynamicProperties.FREQUENCY_HZ);
        return new SolvedGrid(
                frequencyHz,
                buses,
                List.copyOf(loads),
                machines,
                Stream.concat(lines, transformers).toList());
    }

    private SolvedBus solvedBus(Bus bus, int slack) {
        int number = requireNonNull(numbers.get(bus.getId()));
        PowerFlow.BusVoltage voltage = requireNonNull(flow.buses().get(bus.getId()));
        double shuntMw = 0;
        double shuntMvar = 0;
        List<Terminal> ends = new ArrayList<>(
                bus.getConnectedTerminalStream().map(Terminal.class::cast).toList());
        ends.sort(Comparator.comparing(
                end -> ownNumber(end.getConnectable().getId()).isEmpty()));
        for (Terminal end : ends) {
            Connectable<?> equipment = end.getConnectable();
            double mw = Double.isNaN(end.getP()) ? 0 : end.getP();
            double mvar = Double.isNaN(end.getQ()) ? 0 : end.getQ();
            boolean openEnded = equipment instanceof Branch<?> branch && !isInArea(branch);
            if (openEnded || equipment instanceof ShuntCompensator || equipment instanceof StaticVarCompensator) {
                shuntMw += mw / (voltage.pu() * voltage.pu());
                shuntMvar -= mvar / (voltage.pu() * voltage.pu());
            } else if (!(equipment instanceof Branch<?> || equipment instanceof Generator) && (mw != 0 || mvar != 0)) {
                loads.add(new SolvedLoad(
                        number, freeId(List.of("load", number), ownNumber(equipment.getId())), mw, mvar));
            }
        }
        double kv = bus.getVoltageLevel().getNominalV();
        return new SolvedBus(
                bus.getId(), number, kv, number == slack, voltage.pu(), voltage.angleDeg(), shuntMw, shuntMvar);
    }

    private SolvedMachine machine(Generator generator) {
        Terminal end = generator.getTerminal();
        boolean running = end.isConnected() && area.contains(bus(end).getId());
        double mw = running ? -end.getP() : 0;
        return new SolvedMachine(
                generator.getId(),
                number(end),
                freeId(List.of("machine", number(end)), ownNumber(generator.getId())),
                running,
                mw,
                running ? -end.getQ() : 0,
                new Interval(generator.getMinP(), generator.getMaxP()),
                new Interval(
                        generator.getReactiveLimits().getMinQ(mw),
                        generator.getReactiveLimits().getMaxQ(mw)),
                generator.getRatedS(),
                DynamicProperties.number(generator, DynamicProperties.SOURCE_R),
                DynamicProperties.number(generator, DynamicProperties.SOURCE_X));
    }

    /** Between two nominal voltages, the line's ohms imply a ratio, which becomes a shunt at each end. */
    private SolvedBranch line(Line line) {
        double fromKv = kv(line.getTerminal1());
        double toKv = kv(line.getTerminal2());
        Complex impedance =
                notZero(new Complex(line.getR(), line.getX()).multiply(SolvedGrid.BASE_MVA / (fromKv * toKv)));
        Complex from = new Complex(line.getG1(), line.getB1()).multiply(fromKv * fromKv / SolvedGrid.BASE_MVA);
        Complex to = new Complex(line.getG2(), line.getB2()).multiply(toKv * toKv / SolvedGrid.BASE_MVA);
        Complex series = impedance.reciprocal();
        return new SolvedBranch(
                line.getId(),
                number(line.getTerminal1()),
                number(line.getTerminal2()),
                circuit(line),
                false,
                impedance,
                from.add(series.multiply(fromKv / toKv - 1)),
                to.add(series.multiply(toKv / fromKv - 1)),
                1,
                0);
    }

    private SolvedBranch transformer(TwoWindingsTransformer transformer) {
        double toKv = kv(transformer.getTerminal2());
        double baseOhms = toKv * toKv / SolvedGrid.BASE_MVA;
        List<TapChangerStep<?>> taps = new ArrayList<>();
        transformer.getOptionalRatioTapChanger().ifPresent(changer -> taps.add(changer.getCurrentStep()));
        transformer.getOptionalPhaseTapChanger().ifPresent(changer -> taps.add(changer.getCurrentStep()));
        ToDoubleFunction<ToDoubleFunction<TapChangerStep<?>>> tapped = percent -> taps.stream()
                .mapToDouble(tap -> 1 + percent.applyAsDouble(tap) / 100)
                .reduce(1, (a, b) -> a * b);
        double rho = taps.stream()
                .mapToDouble(TapChangerStep::getRho)
                .reduce(transformer.getRatedU2() / transformer.getRatedU1(), (a, b) -> a * b);
        double ratio = toKv / (rho * kv(transformer.getTerminal1()));
        Complex ohms = new Complex(
                transformer.getR() * tapped.applyAsDouble(TapChangerStep::getR),
                transformer.getX() * tapped.applyAsDouble(TapChangerStep::getX));
        Complex siemens = new Complex(
                transformer.getG() * tapped.applyAsDouble(TapChangerStep::getG),
                transformer.getB() * tapped.applyAsDouble(TapChangerStep::getB));
        return new SolvedBranch(
                transformer.getId(),
                number(transformer.getTerminal1()),
                number(transformer.getTerminal2()),
                circuit(transformer),
                true,
                notZero(ohms.divide(baseOhms)),
                siemens.multiply(baseOhms / (ratio * ratio)),
                Complex.ZERO,
                ratio,
                transformer
                        .getOptionalPhaseTapChanger()
                        .map(changer -> -changer.getCurrentStep().getAlpha())
                        .orElse(0.0));
    }

    private String circuit(Branch<?> branch) {
        int from = number(branch.getTerminal1());
        int to = number(branch.getTerminal2());
        String own = branch.getId().replaceFirst("^.*_", "");
        return freeId(List.of(Math.min(from, to), Math.max(from, to)), own.length() <= 2 ? own : "");
    }

    /** PSS/E tells the equipment of one place apart by two characters. */
    private String freeId(List<Object> place, String wanted) {
        String id = wanted.toUpperCase(Locale.ROOT);
        for (int turn = 1; id.isEmpty() || !takenIds.add(List.of(place, id)); turn++) {
            id = Integer.toString(turn);
        }
        return id;
    }

    private boolean isInArea(Branch<?> branch) {
        return Stream.of(branch.getTerminal1(), branch.getTerminal2())
                .allMatch(end -> end.isConnected() && area.contains(bus(end).getId()));
    }

    private int number(Terminal end) {
        return requireNonNull(numbers.get(bus(end).getId()));
    }

    private static Stream<Generator> ownNumbersFirst(Stream<Generator> generators) {
        return generators.sorted(
                Comparator.comparing(generator -> ownNumber(generator.getId()).isEmpty()));
    }

    private static String ownNumber(String id) {
        Matcher own = OWN_NUMBER.matcher(id);
        return own.matches() ? own.group(1) : "";
    }

    private static Complex notZero(Complex impedancePu) {
        return impedancePu.norm() < LEAST_IMPEDANCE_PU ? new Complex(0, LEAST_IMPEDANCE_PU) : impedancePu;
    }

    private static Bus bus(Terminal end) {
        return end.getBusBreakerView().getConnectableBus();
    }

    private static double kv(Terminal end) {
        return end.getVoltageLevel().getNominalV();
    }
}
