package headroom.network.io;

import com.powsybl.iidm.network.Battery;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineAdder;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.ExponentialLoadModel;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.HvdcConverterStation;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.HvdcLineAdder;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.InjectionAdder;
import com.powsybl.iidm.network.LccConverterStation;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.LoadAdder;
import com.powsybl.iidm.network.LoadModel;
import com.powsybl.iidm.network.MinMaxReactiveLimits;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ReactiveCapabilityCurve;
import com.powsybl.iidm.network.ReactiveCapabilityCurveAdder;
import com.powsybl.iidm.network.ReactiveLimitsHolder;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.ShuntCompensatorAdder;
import com.powsybl.iidm.network.ShuntCompensatorLinearModel;
import com.powsybl.iidm.network.ShuntCompensatorNonLinearModel;
import com.powsybl.iidm.network.ShuntCompensatorNonLinearModelAdder;
import com.powsybl.iidm.network.StaticVarCompensator;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.VscConverterStation;
import com.powsybl.iidm.network.ZipLoadModel;
import com.powsybl.iidm.network.extensions.HvdcOperatorActivePowerRange;
import com.powsybl.iidm.network.extensions.HvdcOperatorActivePowerRangeAdder;
import headroom.network.DynamicProperties;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Copies all that gives or takes power at one bus, and the DC lines between such equipment. */
final class InjectionCopies {
    private static final Pattern NUMBERED_BUS = Pattern.compile("B\\d+");
    private static final Pattern CANONICAL_GENERATOR = Pattern.compile("G\\d+_\\w+");

    private final Network target;
    private final BusCopies buses;
    private final ElementIds ids;

    InjectionCopies(Network target, BusCopies buses, ElementIds ids) {
        this.target = target;
        this.buses = buses;
        this.ids = ids;
    }

    void copy(Network source) {
        Map<String, Long> nameUses = source.getGeneratorStream()
                .collect(Collectors.groupingBy(Generator::getNameOrId, Collectors.counting()));
        BranchCopies.inStableOrder(source.getGeneratorStream())
                .forEach(generator -> generator(
                        generator, generatorId(generator, nameUses.getOrDefault(generator.getNameOrId(), 0L) == 1)));
        BranchCopies.inStableOrder(source.getHvdcLineStream()).forEach(this::dcLine);
        // In a network that was canonical already, a control may have added its meter.
        source.getLoadStream()
                .filter(load -> target.getIdentifiable(load.getId()) == null || !load.isFictitious())
                .forEach(this::load);
        source.getBatteries().forEach(this::battery);
        source.getShuntCompensators().forEach(this::shunt);
        source.getStaticVarCompensators().forEach(this::compensator);
        source.getDanglingLines(DanglingLineFilter.UNPAIRED).forEach(this::danglingLine);
    }

    private String generatorId(Generator source, boolean ownName) {
        String bus = buses.of(source.getTerminal()).getId();
        boolean numbered = NUMBERED_BUS.matcher(bus).matches();
        String stem = numbered ? "G" + bus.substring(1) : "G_" + bus;
        String machine = ElementIds.part(source.getProperty(NetworkProperties.CIRCUIT, ""));
        if (CANONICAL_GENERATOR.matcher(source.getId()).matches() || source.hasProperty(NetworkProperties.KEEPS_ID)) {
            return ids.unique(ElementIds.valid(source.getId(), "G"));
        } else if (!machine.isEmpty()) {
            return ids.unique(stem + "_" + machine);
        }
        String named = ElementIds.valid(source.getNameOrId(), "G");
        return ownName && !numbered && ids.take(named) ? named : ids.inTurn(stem);
    }

    private void generator(Generator source, String id) {
        Generator copy = at(level(source).newGenerator(), source)
                .setId(id)
                .setEnergySource(source.getEnergySource())
                .setCondenser(source.isCondenser())
                .setMinP(source.getMinP())
                .setMaxP(source.getMaxP())
                .setRatedS(source.getRatedS())
                .setTargetP(source.getTargetP())
                .setTargetQ(source.getTargetQ())
                .setTargetV(source.getTargetV())
                .setVoltageRegulatorOn(source.isVoltageRegulatorOn())
                .add();
        copy.setProperty(NetworkProperties.KEEPS_ID, "yes");
        DynamicProperties.copy(source, copy);
        copy.setRegulatingTerminal(buses.watching(source.getRegulatingTerminal(), copy.getTerminal()));
        reactiveLimits(source, copy);
    }

    private void load(Load source) {
        LoadAdder adder = at(level(source).newLoad(), source)
                .setLoadType(source.getLoadType())
                .setP0(source.getP0())
                .setQ0(source.getQ0());
        LoadModel model = source.getModel().orElse(null);
        if (model instanceof ZipLoadModel zip) {
            adder.newZipModel()
                    .setC0p(zip.getC0p())
                    .setC1p(zip.getC1p())
                    .setC2p(zip.getC2p())
                    .setC0q(zip.getC0q())
                    .setC1q(zip.getC1q())
                    .setC2q(zip.getC2q())
                    .add();
        } else if (model instanceof ExponentialLoadModel exponential) {
            adder.newExponentialModel()
                    .setNp(exponential.getNp())
                    .setNq(exponential.getNq())
                    .add();
        }
        adder.add();
    }

    private void battery(Battery source) {
        reactiveLimits(
                source,
                at(level(source).newBattery(), source)
                        .setMinP(source.getMinP())
                        .setMaxP(source.getMaxP())
                        .setTargetP(source.getTargetP())
                        .setTargetQ(source.getTargetQ())
                        .add());
    }

    private void shunt(ShuntCompensator source) {
        ShuntCompensatorAdder adder =
                at(level(source).newShuntCompensator(), source).setSectionCount(source.getSectionCount());
        if (source.getModel() instanceof ShuntCompensatorLinearModel linear) {
            adder.newLinearModel()
                    .setBPerSection(linear.getBPerSection())
                    .setGPerSection(linear.getGPerSection())
                    .setMaximumSectionCount(source.getMaximumSectionCount())
                    .add();
        } else {
            ShuntCompensatorNonLinearModelAdder sections = adder.newNonLinearModel();
            source.getModel(ShuntCompensatorNonLinearModel.class)
                    .getAllSections()
                    .forEach(section -> sections.beginSection()
                            .setB(section.getB())
                            .setG(section.getG())
                            .endSection());
            sections.add();
        }
        ShuntCompensator copy = adder.setTargetV(source.getTargetV())
                .setTargetDeadband(source.getTargetDeadband())
                .setVoltageRegulatorOn(source.isVoltageRegulatorOn())
                .add();
        copy.setRegulatingTerminal(buses.watching(source.getRegulatingTerminal(), copy.getTerminal()));
    }

    private void compensator(StaticVarCompensator source) {
        StaticVarCompensator copy = at(level(source).newStaticVarCompensator(), source)
                .setBmin(source.getBmin())
                .setBmax(source.getBmax())
                .setVoltageSetpoint(source.getVoltageSetpoint())
                .setReactivePowerSetpoint(source.getReactivePowerSetpoint())
                .setRegulationMode(source.getRegulationMode())
                .setRegulating(source.isRegulating())
                .add();
        copy.setRegulatingTerminal(buses.watching(source.getRegulatingTerminal(), copy.getTerminal()));
    }

    private void danglingLine(DanglingLine source) {
        DanglingLineAdder adder = at(level(source).newDanglingLine(), source)
                .setP0(source.getP0())
                .setQ0(source.getQ0())
                .setR(source.getR())
                .setX(source.getX())
                .setG(source.getG())
                .setB(source.getB());
        DanglingLine.Generation generation = source.getGeneration();
        if (generation != null) {
            adder.newGeneration()
                    .setMinP(generation.getMinP())
                    .setMaxP(generation.getMaxP())
                    .setTargetP(generation.getTargetP())
                    .setTargetQ(generation.getTargetQ())
                    .setTargetV(generation.getTargetV())
                    .setVoltageRegulationOn(generation.isVoltageRegulationOn())
                    .add();
        }
        DanglingLine copy = adder.add();
        if (generation != null) {
            reactiveLimits(generation, copy.getGeneration());
        }
    }

    private void dcLine(HvdcLine source) {
        HvdcConverterStation<?> one = source.getConverterStation1();
        HvdcConverterStation<?> two = source.getConverterStation2();
        String stem = "DC_" + buses.of(one.getTerminal()).getId() + "_"
                + buses.of(two.getTerminal()).getId();
        rangeLike(source)
                .accept(like(source, target)
                        .setId(ids.inTurn(stem))
                        .setConverterStationId1(converter(one))
                        .setConverterStationId2(converter(two))
                        .add());
    }

    /** With all but its id, its converters and its operating range. */
    static HvdcLineAdder like(HvdcLine source, Network network) {
        return network.newHvdcLine()
                .setName(source.getOptionalName().orElse(null))
                .setR(source.getR())
                .setNominalV(source.getNominalV())
                .setMaxP(source.getMaxP())
                .setActivePowerSetpoint(source.getActivePowerSetpoint())
                .setConvertersMode(source.getConvertersMode());
    }

    /** Gives another line this one's operating range, even once this one is removed. */
    static Consumer<HvdcLine> rangeLike(HvdcLine source) {
        HvdcOperatorActivePowerRange range = source.getExtension(HvdcOperatorActivePowerRange.class);
        if (range == null) {
            return copy -> {};
        }
        float forwardsMw = range.getOprFromCS1toCS2();
        float backwardsMw = range.getOprFromCS2toCS1();
        return copy -> copy.newExtension(HvdcOperatorActivePowerRangeAdder.class)
                .withOprFromCS1toCS2(forwardsMw)
                .withOprFromCS2toCS1(backwardsMw)
                .add();
    }

    private String converter(HvdcConverterStation<?> source) {
        if (source instanceof LccConverterStation lcc) {
            return at(level(lcc).newLccConverterStation(), lcc)
                    .setLossFactor(lcc.getLossFactor())
                    .setPowerFactor(lcc.getPowerFactor())
                    .add()
                    .getId();
        }
        VscConverterStation vsc = (VscConverterStation) source;
        VscConverterStation copy = at(level(vsc).newVscConverterStation(), vsc)
                .setLossFactor(vsc.getLossFactor())
                .setVoltageSetpoint(vsc.getVoltageSetpoint())
                .setReactivePowerSetpoint(vsc.getReactivePowerSetpoint())
                .setVoltageRegulatorOn(vsc.isVoltageRegulatorOn())
                .add();
        copy.setRegulatingTerminal(buses.watching(vsc.getRegulatingTerminal(), copy.getTerminal()));
        reactiveLimits(vsc, copy);
        return copy.getId();
    }

    private static void reactiveLimits(ReactiveLimitsHolder source, ReactiveLimitsHolder copy) {
        if (source.getReactiveLimits() instanceof ReactiveCapabilityCurve curve) {
            ReactiveCapabilityCurveAdder adder = copy.newReactiveCapabilityCurve();
            curve.getPoints()
                    .forEach(point -> adder.beginPoint()
                            .setP(point.getP())
                            .setMinQ(point.getMinQ())
                            .setMaxQ(point.getMaxQ())
                            .endPoint());
            adder.add();
        } else if (source.getReactiveLimits() instanceof MinMaxReactiveLimits limits) {
            copy.newMinMaxReactiveLimits()
                    .setMinQ(limits.getMinQ())
                    .setMaxQ(limits.getMaxQ())
                    .add();
        }
    }

    private VoltageLevel level(Injection<?> source) {
        return buses.of(source.getTerminal()).getVoltageLevel();
    }

    private <A extends InjectionAdder<?, A>> A at(A adder, Injection<?> source) {
        adder.setId(source.getId())
                .setEnsureIdUnicity(true)
                .setName(source.getOptionalName().orElse(null))
                .setFictitious(source.isFictitious());
        return Connections.at(adder, buses.of(source.getTerminal()), buses.isConnected(source.getTerminal()));
    }
}
