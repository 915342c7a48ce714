package headroom.network.io;

import com.powsybl.commons.PowsyblException;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Component;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.DynamicProperties;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A network in the one form that a study stores, whatever its source. Each bus has a bus-breaker voltage level to itself,
 * and there are no switches. The branches are lines and two-winding transformers. Buses, branches, generators and DC lines
 * have the ids of the study's tables. What the source has out of service is disconnected.
 *
 * @param notes what the user should know of the reading
 */
public record CanonicalNetwork(Network network, List<Message> notes) {
    /** The same file must always give the same stored text. */
    private static final ZonedDateTime NO_DATE = ZonedDateTime.parse("2000-01-01T00:00Z");

    /** @throws UserException if the file cannot be read whole */
    public static CanonicalNetwork read(Path path) {
        ImportedFile file = new ImportedFile(path);
        try {
            Network source = switch (NetworkFormat.of(path).orElseThrow(() -> file.fault("import.unknownFormat"))) {
                case RAW -> RawNetwork.read(file);
                case MATPOWER -> MatpowerNetwork.read(file);
                case XIIDM -> XmlNetworks.xiidm(file);
                case CGMES -> XmlNetworks.cgmes(file);
            };
            return of(source, file);
        } catch (PowsyblException e) {
            throw file.fault("import.refused", String.valueOf(e.getMessage()));
        }
    }

    private static CanonicalNetwork of(Network source, ImportedFile file) {
        Network network = Network.create("headroom-network", source.getSourceFormat());
        network.setCaseDate(NO_DATE);
        DynamicProperties.copy(source, network);
        ElementIds ids = new ElementIds();
        BusCopies buses = new BusCopies(source, network, ids);
        if (network.getVoltageLevelCount() == 0) {
            throw file.fault("import.noBuses");
        }
        new BranchCopies(file, network, buses, ids).copy(source);
        new InjectionCopies(network, buses, ids).copy(source);
        buses.copySlackBuses(source);
        settleIslands(network, file);
        return new CanonicalNetwork(network, file.notes());
    }

    /** A load that nothing can supply is taken out of service, and an island with no slack bus is given one. */
    private static void settleIslands(Network network, ImportedFile file) {
        List<Load> unsupplied = new ArrayList<>();
        boolean runs = network.getGeneratorStream()
                .anyMatch(generator -> generator.getTerminal().isConnected());
        for (Component island : List.copyOf(network.getBusView().getConnectedComponents())) {
            if (runs
                    && island.getBusStream()
                            .allMatch(bus -> bus.getGeneratorStream().findAny().isEmpty()
                                    && bus.getDanglingLineStream().findAny().isEmpty())) {
                island.getBusStream()
                        .flatMap(Bus::getLoadStream)
                        .filter(load -> load.getP0() != 0)
                        .forEach(unsupplied::add);
            }
        }
        for (Component island : List.copyOf(network.getBusView().getSynchronousComponents())) {
            if (island.getBusStream()
                    .allMatch(bus -> bus.getVoltageLevel().getExtension(SlackTerminal.class) == null)) {
                island.getBusStream()
                        .flatMap(Bus::getGeneratorStream)
                        .max(Comparator.comparing(Generator::isVoltageRegulatorOn)
                                .thenComparingDouble(Generator::getMaxP)
                                .thenComparing(Generator::getId))
                        .ifPresent(largest -> {
                            Bus bus = largest.getTerminal().getBusBreakerView().getBus();
                            SlackTerminal.attach(bus);
                            file.note("import.slackChosen", bus.getId());
                        });
            }
        }
        for (Load load : unsupplied) {
            file.note(
                    "import.unsupplied",
                    load.getTerminal().getBusBreakerView().getBus().getId());
            load.getTerminal().disconnect();
        }
    }
}
