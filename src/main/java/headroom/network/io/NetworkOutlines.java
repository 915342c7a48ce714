package headroom.network.io;

import com.powsybl.iidm.network.Battery;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.HvdcConverterStation;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.HvdcLineAdder;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.VscConverterStation;
import com.powsybl.iidm.network.extensions.HvdcOperatorActivePowerRange;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.NetworkText;
import headroom.network.io.NetworkOutline.OutlineBranch;
import headroom.network.io.NetworkOutline.OutlineBus;
import headroom.network.io.NetworkOutline.OutlineDcLine;
import headroom.network.io.NetworkOutline.OutlineGenerator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes the outline of a network file, or of a stored network. Any thread. */
public final class NetworkOutlines {
    /** PSS/E writes this for a machine whose maximum nobody gave. */
    private static final double UNSTATED_MW = 9999;

    private NetworkOutlines() {}

    /** @throws UserException if the file cannot be read whole */
    public static NetworkOutline ofFile(Path file) {
        CanonicalNetwork read = CanonicalNetwork.read(file);
        return of(read.network(), NetworkText.write(read.network()), read.notes());
    }

    /** @throws UserException if the text is damaged */
    public static NetworkOutline ofStored(String text) {
        return of(NetworkText.read(text), text, List.of());
    }

    /** A DC line must have the id of its link, which an existing study has chosen already. */
    static NetworkOutline withDcIds(NetworkOutline outline, Map<String, String> newIds) {
        Network network = NetworkText.read(outline.text());
        newIds.forEach((id, newId) -> {
            HvdcLine line = network.getHvdcLine(id);
            HvdcLineAdder adder = InjectionCopies.like(line, network)
                    .setId(newId)
                    .setConverterStationId1(line.getConverterStation1().getId())
                    .setConverterStationId2(line.getConverterStation2().getId());
            Consumer<HvdcLine> setRange = InjectionCopies.rangeLike(line);
            line.remove();
            setRange.accept(adder.add());
        });
        return of(network, NetworkText.write(network), outline.notes());
    }

    private static NetworkOutline of(Network network, String text, List<Message> notes) {
        return new NetworkOutline(
                network.getBusBreakerView()
                        .getBusStream()
                        .map(NetworkOutlines::bus)
                        .toList(),
                Stream.concat(
                                network.getLineStream().map(NetworkOutlines::line),
                                network.getTwoWindingsTransformerStream().map(NetworkOutlines::transformer))
                        .toList(),
                network.getGeneratorStream().map(NetworkOutlines::generator).toList(),
                network.getHvdcLineStream().map(NetworkOutlines::dcLine).toList(),
                text,
                notes);
    }

    private static OutlineBus bus(Bus bus) {
        VoltageLevel level = bus.getVoltageLevel();
        double otherMw = bus.getBatteryStream().mapToDouble(Battery::getTargetP).sum()
                + bus.getDanglingLineStream()
                        .mapToDouble(line -> (line.getGeneration() == null
                                        ? 0
                                        : line.getGeneration().getTargetP())
                                - line.getP0())
                        .sum();
        return new OutlineBus(
                bus.getId(),
                bus.getOptionalName().orElse(""),
                level.getSubstation().orElseThrow().getId(),
                bus.getProperty(NetworkProperties.AREA, "1"),
                bus.getProperty(NetworkProperties.ZONE, "1"),
                bus.hasProperty(NetworkProperties.STAR),
                level.getLowVoltageLimit() / level.getNominalV(),
                level.getHighVoltageLimit() / level.getNominalV(),
                bus.getLoadStream().mapToDouble(Load::getP0).sum(),
                otherMw);
    }

    private static OutlineBranch line(Line line) {
        return branch(line, List.of(line.getR(), line.getX(), line.getB1() + line.getB2()));
    }

    private static OutlineBranch transformer(TwoWindingsTransformer transformer) {
        double ratio = transformer.getRatedU2()
                / transformer.getRatedU1()
                * transformer
                        .getOptionalRatioTapChanger()
                        .map(taps -> taps.getCurrentStep().getRho())
                        .orElse(1.0);
        double shift = transformer
                .getOptionalPhaseTapChanger()
                .map(taps -> taps.getCurrentStep().getAlpha())
                .orElse(0.0);
        return branch(transformer, List.of(transformer.getR(), transformer.getX(), transformer.getB(), ratio, shift));
    }

    private static OutlineBranch branch(Branch<?> branch, List<Double> electrical) {
        Ratings ratings = Ratings.of(branch);
        return new OutlineBranch(
                branch.getId(),
                busOf(branch.getTerminal1()),
                busOf(branch.getTerminal2()),
                branch instanceof TwoWindingsTransformer,
                branch.getTerminal1().isConnected() && branch.getTerminal2().isConnected(),
                ratings.normalMva(),
                ratings.emergencyMva(),
                electrical);
    }

    private static OutlineGenerator generator(Generator generator) {
        Terminal terminal = generator.getTerminal();
        return new OutlineGenerator(
                generator.getId(),
                generator.getOptionalName().orElse(""),
                busOf(terminal),
                terminal.isConnected(),
                generator.getTargetP(),
                generator.getMinP(),
                generator.getMaxP() < UNSTATED_MW || generator.getTargetP() > UNSTATED_MW
                        ? generator.getMaxP()
                        : Double.NaN,
                generator.getRatedS());
    }

    /** A line-commutated link is taken to run only in the file's direction. */
    private static OutlineDcLine dcLine(HvdcLine line) {
        HvdcConverterStation<?> one = line.getConverterStation1();
        HvdcConverterStation<?> two = line.getConverterStation2();
        boolean forwards = line.getConvertersMode() == HvdcLine.ConvertersMode.SIDE_1_RECTIFIER_SIDE_2_INVERTER;
        boolean reversible = one instanceof VscConverterStation;
        HvdcOperatorActivePowerRange range = line.getExtension(HvdcOperatorActivePowerRange.class);
        double forwardsMw = range != null ? range.getOprFromCS1toCS2() : forwards || reversible ? line.getMaxP() : 0;
        double backwardsMw = range != null ? range.getOprFromCS2toCS1() : !forwards || reversible ? line.getMaxP() : 0;
        return new OutlineDcLine(
                line.getId(),
                busOf(one.getTerminal()),
                busOf(two.getTerminal()),
                one.getTerminal().isConnected() && two.getTerminal().isConnected(),
                -backwardsMw,
                forwardsMw,
                1 - (1 - one.getLossFactor() / 100.0) * (1 - two.getLossFactor() / 100.0));
    }

    private static String busOf(Terminal terminal) {
        return terminal.getBusBreakerView().getConnectableBus().getId();
    }
}
