package headroom.network.io;

import static java.util.Objects.requireNonNull;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.BranchAdder;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.InjectionAdder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.PhaseTapChanger;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.TwoWindingsTransformerAdder;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.VscConverterStation;
import com.powsybl.iidm.network.extensions.HvdcOperatorActivePowerRangeAdder;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import headroom.network.io.MatpowerCase.MatrixRow;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;

/**
 * Builds the network whose admittances are those of a MATPOWER case. PowSyBl's own converter reads no text, and puts all
 * of a transformer's charging on one side.
 */
final class MatpowerNetwork {
    private static final int PV = 2;
    private static final int REFERENCE = 3;
    private static final int ISOLATED = 4;
    /** Stands for a limit of {@code Inf}, in MW or Mvar. */
    private static final double NO_LIMIT = 99_999;

    private final ImportedFile file;
    private final double baseMva;
    private final Network network;
    private final Map<Integer, Bus> buses = new HashMap<>();
    private final Map<Bus, Integer> types = new LinkedHashMap<>();
    private final Map<String, Integer> turns = new HashMap<>();

    private MatpowerNetwork(ImportedFile file, double baseMva) {
        this.file = file;
        this.baseMva = baseMva;
        network = Network.create(file.stem(), "MATPOWER");
    }

    static Network read(ImportedFile file) {
        MatpowerCase data = new MatpowerCase(file);
        MatpowerNetwork built = new MatpowerNetwork(file, data.baseMva());
        // A transformer must lie within one substation. The canonical form works out the real ones.
        Substation everywhere =
                built.network.newSubstation().setId("S").setFictitious(true).add();
        List<MatrixRow> buses = data.rows("bus");
        List<String> names = data.names("bus_name", buses.size());
        for (int i = 0; i < buses.size(); i++) {
            built.addBus(buses.get(i), names.isEmpty() ? "" : names.get(i), everywhere);
        }
        built.addGenerators(data.rows("gen"));
        List<Generator> generators = built.network.getGeneratorStream().toList();
        List<String> generatorNames = data.names("gen_name", generators.size());
        for (int i = 0; i < generatorNames.size(); i++) {
            generators.get(i).setName(generatorNames.get(i));
        }
        data.rows("branch").forEach(row -> built.addBranch(row, everywhere));
        data.rows("dcline").forEach(built::addDcLine);
        built.markSlackBuses();
        return built.network;
    }

    private void addBus(MatrixRow row, String name, Substation substation) {
        int number = row.integer("BUS_I");
        int type = row.integer("BUS_TYPE");
        if (number <= 0) {
            throw file.fault(row.line(), "import.notPositive", "BUS_I");
        } else if (buses.containsKey(number)) {
            throw file.fault(row.line(), "import.busTwice", Integer.toString(number));
        } else if (type < 1 || type > ISOLATED) {
            throw file.fault(row.line(), "import.busType", type);
        }
        double kv = row.number("BASE_KV") > 0 ? row.number("BASE_KV") : 1;
        VoltageLevel level = substation
                .newVoltageLevel()
                .setId("VL" + number)
                .setNominalV(kv)
                .setTopologyKind(TopologyKind.BUS_BREAKER)
                .add();
        Bus bus = level.getBusBreakerView()
                .newBus()
                .setId("B" + number)
                .setName(name.isEmpty() ? null : name)
                .add();
        bus.setV(Math.abs(row.number("VM")) * kv).setAngle(row.number("VA"));
        NetworkProperties.setVoltageRange(file, row.line(), level, row.bound("VMIN"), row.bound("VMAX"));
        bus.setProperty(NetworkProperties.AREA, Integer.toString(row.integer("BUS_AREA")));
        bus.setProperty(NetworkProperties.ZONE, Integer.toString(row.integer("ZONE")));
        buses.put(number, bus);
        types.put(bus, type);
        if (row.number("PD") != 0 || row.number("QD") != 0) {
            at(level.newLoad(), "LOAD_" + number, bus, true)
                    .setP0(row.number("PD"))
                    .setQ0(row.number("QD"))
                    .add();
        }
        addShunt("SHUNT_" + number, bus, new Complex(row.number("GS"), row.number("BS")));
    }

    private void addShunt(String id, Bus bus, Complex mva) {
        if (mva.norm() > 0) {
            Complex siemens = mva.divide(kv(bus) * kv(bus));
            at(bus.getVoltageLevel().newShuntCompensator(), id, bus, true)
                    .setSectionCount(1)
                    .newLinearModel()
                    .setGPerSection(siemens.getReal())
                    .setBPerSection(siemens.getImaginary())
                    .setMaximumSectionCount(1)
                    .add()
                    .add();
        }
    }

    private void addGenerators(List<MatrixRow> rows) {
        // MATPOWER holds a bus at the target of the last generator that runs there.
        Map<Bus, Double> targetsPu = new HashMap<>();
        rows.forEach(row -> targetsPu.put(bus(row, "GEN_BUS"), row.number("VG")));
        rows.stream()
                .filter(row -> row.number("GEN_STATUS") > 0)
                .forEach(row -> targetsPu.put(bus(row, "GEN_BUS"), row.number("VG")));
        for (MatrixRow row : rows) {
            Bus bus = bus(row, "GEN_BUS");
            double targetPu = requireNonNull(targetsPu.get(bus));
            boolean running = row.number("GEN_STATUS") > 0;
            boolean regulates = type(bus) == PV || type(bus) == REFERENCE;
            if (running && regulates && targetPu <= 0) {
                throw file.fault(row.line(), "import.notPositive", "VG");
            }
            if (row.bound("PMIN") > row.bound("PMAX") || row.bound("QMIN") > row.bound("QMAX")) {
                file.note("import.minAboveMax", Integer.toString(row.line()));
            }
            Generator generator = at(
                            bus.getVoltageLevel().newGenerator(), inTurn("G" + row.integer("GEN_BUS")), bus, running)
                    .setMinP(Math.min(limit(row, "PMIN"), limit(row, "PMAX")))
                    .setMaxP(limit(row, "PMAX"))
                    .setTargetP(row.number("PG"))
                    .setTargetQ(row.number("QG"))
                    .setTargetV(targetPu > 0 ? targetPu * kv(bus) : Double.NaN)
                    .setVoltageRegulatorOn(regulates && targetPu > 0)
                    .setRatedS(row.number("MBASE") > 0 ? row.number("MBASE") : baseMva)
                    .add();
            generator
                    .newMinMaxReactiveLimits()
                    .setMinQ(Math.min(limit(row, "QMIN"), limit(row, "QMAX")))
                    .setMaxQ(limit(row, "QMAX"))
                    .add();
        }
    }

    private void addBranch(MatrixRow row, Substation substation) {
        Bus from = bus(row, "F_BUS");
        Bus to = bus(row, "T_BUS");
        if (from.equals(to)) {
            throw file.fault(row.line(), "import.sameBus");
        }
        String id = inTurn(from.getId() + "_" + to.getId());
        boolean on = row.number("BR_STATUS") > 0 && type(from) != ISOLATED && type(to) != ISOLATED;
        Complex z = new Complex(row.number("BR_R"), row.number("BR_X"));
        Branch<?> branch;
        if (row.number("TAP") != 0 || row.number("SHIFT") != 0 || kv(from) != kv(to)) {
            branch = transformer(row, between(substation.newTwoWindingsTransformer(), id, from, to, on), z);
            // What is left of the charging at the far side, which no real ratio can take up.
            double halfB = row.number("BR_B") / 2;
            if (on && z.norm() > 0) {
                addShunt("SHUNT_" + id, to, new Complex(0, halfB * z.getReal() * baseMva).divide(z));
            }
        } else {
            double baseOhms = kv(to) * kv(to) / baseMva;
            double halfSiemens = row.number("BR_B") / 2 / baseOhms;
            branch = between(network.newLine(), id, from, to, on)
                    .setR(z.getReal() * baseOhms)
                    .setX(z.getImaginary() * baseOhms)
                    .setB1(halfSiemens)
                    .setB2(halfSiemens)
                    .add();
        }
        new Ratings(row.bound("RATE_A"), row.bound(row.bound("RATE_C") > 0 ? "RATE_C" : "RATE_B")).putOn(branch);
    }

    /** PowSyBl's transformer has no shunt at its second side, so that half of the charging goes into its ratio. */
    private TwoWindingsTransformer transformer(MatrixRow row, TwoWindingsTransformerAdder adder, Complex z) {
        double fromKv = kv(bus(row, "F_BUS"));
        double toKv = kv(bus(row, "T_BUS"));
        double baseOhms = toKv * toKv / baseMva;
        double tap = row.number("TAP") == 0 ? 1 : row.number("TAP");
        double halfB = row.number("BR_B") / 2;
        double k = 1 - z.getImaginary() * halfB;
        if (tap < 0 || k <= 0) {
            throw file.fault(row.line(), "import.badTransformer");
        }
        Complex shunt = new Complex(0, halfB)
                .multiply(k * k)
                .add(z.norm() > 0 ? z.reciprocal().multiply(k * k - k) : new Complex(0, halfB));
        TwoWindingsTransformer transformer = adder.setRatedU1(fromKv * tap * k)
                .setRatedU2(toKv)
                .setR(z.getReal() / k * baseOhms)
                .setX(z.getImaginary() / k * baseOhms)
                .setG(shunt.getReal() / baseOhms)
                .setB(shunt.getImaginary() / baseOhms)
                .add();
        if (row.number("SHIFT") != 0) {
            transformer
                    .newPhaseTapChanger()
                    .setTapPosition(0)
                    .setRegulating(false)
                    .setRegulationMode(PhaseTapChanger.RegulationMode.CURRENT_LIMITER)
                    .beginStep()
                    .setAlpha(-row.number("SHIFT"))
                    .endStep()
                    .add();
        }
        return transformer;
    }

    private void addDcLine(MatrixRow row) {
        Bus from = bus(row, "F_BUS");
        Bus to = bus(row, "T_BUS");
        requireOrder(row, "PMIN", "PMAX");
        String id = inTurn("DC_" + from.getId() + "_" + to.getId());
        double sentMw = row.number("PF");
        double lossMw = row.number("LOSS0") + row.number("LOSS1") * sentMw;
        double rectifiedMw = sentMw >= 0 ? sentMw : lossMw - sentMw;
        double loss = rectifiedMw > 0 ? lossMw / rectifiedMw : row.number("LOSS1");
        HvdcLine line = network.newHvdcLine()
                .setId(id)
                .setR(0)
                .setNominalV(kv(from))
                .setConverterStationId1(converter(row, id, "F", Math.max(0, Math.min(1, loss))))
                .setConverterStationId2(converter(row, id, "T", 0))
                .setConvertersMode(
                        sentMw >= 0
                                ? HvdcLine.ConvertersMode.SIDE_1_RECTIFIER_SIDE_2_INVERTER
                                : HvdcLine.ConvertersMode.SIDE_1_INVERTER_SIDE_2_RECTIFIER)
                .setActivePowerSetpoint(Math.max(0, rectifiedMw))
                .setMaxP(Math.max(Math.abs(limit(row, "PMIN")), Math.abs(limit(row, "PMAX"))))
                .add();
        line.newExtension(HvdcOperatorActivePowerRangeAdder.class)
                .withOprFromCS1toCS2((float) Math.max(0, limit(row, "PMAX")))
                .withOprFromCS2toCS1((float) Math.max(0, -limit(row, "PMIN")))
                .add();
    }

    /** It holds its bus's voltage, unless a generator does. */
    private String converter(MatrixRow row, String line, String end, double loss) {
        Bus bus = bus(row, end + "_BUS");
        requireOrder(row, "QMIN" + end, "QMAX" + end);
        boolean on = row.number("BR_STATUS") > 0
                && type(bus(row, "F_BUS")) != ISOLATED
                && type(bus(row, "T_BUS")) != ISOLATED;
        double targetPu = row.number("V" + end);
        VscConverterStation station = at(bus.getVoltageLevel().newVscConverterStation(), line + "_" + end, bus, on)
                .setLossFactor((float) (100 * loss))
                .setVoltageRegulatorOn(targetPu > 0 && !isRegulated(bus))
                .setVoltageSetpoint(targetPu > 0 ? targetPu * kv(bus) : Double.NaN)
                .setReactivePowerSetpoint(row.number("Q" + end))
                .add();
        station.newMinMaxReactiveLimits()
                .setMinQ(limit(row, "QMIN" + end))
                .setMaxQ(limit(row, "QMAX" + end))
                .add();
        return station.getId();
    }

    /** As in MATPOWER, the first regulated bus stands in if no reference bus has a running generator. */
    private void markSlackBuses() {
        List<Bus> regulated =
                types.keySet().stream().filter(MatpowerNetwork::isRegulated).toList();
        List<Bus> references =
                regulated.stream().filter(bus -> type(bus) == REFERENCE).toList();
        (references.isEmpty() ? regulated.stream().limit(1) : references.stream()).forEach(SlackTerminal::attach);
    }

    private static boolean isRegulated(Bus bus) {
        return bus.getGeneratorStream().anyMatch(Generator::isVoltageRegulatorOn);
    }

    private <A extends InjectionAdder<?, A>> A at(A adder, String id, Bus bus, boolean on) {
        return Connections.at(adder.setId(id), bus, on && type(bus) != ISOLATED);
    }

    private static <A extends BranchAdder<?, A>> A between(A adder, String id, Bus from, Bus to, boolean on) {
        return Connections.between(adder.setId(id), from, on, to, on);
    }

    private String inTurn(String stem) {
        return stem + "_" + turns.merge(stem, 1, Integer::sum);
    }

    private Bus bus(MatrixRow row, String column) {
        Bus bus = buses.get(row.integer(column));
        if (bus == null) {
            throw file.fault(row.line(), "import.unknownBus", Integer.toString(row.integer(column)));
        }
        return bus;
    }

    private int type(Bus bus) {
        return requireNonNull(types.get(bus));
    }

    private void requireOrder(MatrixRow row, String low, String high) {
        if (row.bound(low) > row.bound(high)) {
            throw file.fault(row.line(), "import.above", low, high);
        }
    }

    private static double limit(MatrixRow row, String column) {
        return Math.max(-NO_LIMIT, Math.min(NO_LIMIT, row.bound(column)));
    }

    private static double kv(Bus bus) {
        return bus.getVoltageLevel().getNominalV();
    }
}
