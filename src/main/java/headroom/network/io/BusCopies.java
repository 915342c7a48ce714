package headroom.network.io;

import static java.util.Objects.requireNonNull;

import com.powsybl.iidm.network.Area;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Country;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.ReferencePriorities;
import com.powsybl.iidm.network.extensions.ReferencePriority;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import headroom.network.io.ReducedBuses.ReducedBus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The buses of the canonical network, each in a voltage level of its own, and the way to them from the source's terminals. */
final class BusCopies {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:B|BUS)?[-_ ]?0*(\\d{1,9})");

    private final ReducedBuses reduced;
    private final Network target;
    private final Map<ReducedBus, Bus> copies = new HashMap<>();

    BusCopies(Network source, Network target, ElementIds ids) {
        this.target = target;
        reduced = new ReducedBuses(source);
        Map<ReducedBus, String> names = ids(ids);
        Groups<ReducedBus> stations = stations(source);
        Map<ReducedBus, Substation> substations = new HashMap<>();
        for (ReducedBus bus : reduced.all()) {
            String id = requireNonNull(names.get(bus));
            Substation substation = substations.computeIfAbsent(
                    stations.leader(bus),
                    any -> target.newSubstation()
                            .setId("S-" + id)
                            .setName(bus.level()
                                    .getSubstation()
                                    .flatMap(Substation::getOptionalName)
                                    .orElse(null))
                            .add());
            copies.put(bus, copy(bus, id, substation));
        }
    }

    Bus of(Terminal source) {
        return requireNonNull(copies.get(reduced.of(source)));
    }

    boolean isConnected(Terminal source) {
        return reduced.isConnected(source);
    }

    /** A new bus in the substation, the area and the zone of another. */
    Bus addStar(String id, double kv, Bus beside) {
        Bus star = add(beside.getVoltageLevel().getSubstation().orElseThrow(), id, kv);
        beside.getPropertyNames().forEach(name -> star.setProperty(name, beside.getProperty(name)));
        star.setProperty(NetworkProperties.STAR, "yes");
        return star;
    }

    /**
     * The terminal by which a control watches a bus: its own if it is there, and otherwise that of a load of 0 MW. A line
     * or a unit could go out, and take the control with it.
     */
    Terminal watching(Terminal watched, Terminal own) {
        Bus bus = of(watched);
        if (bus.equals(own.getBusBreakerView().getConnectableBus())) {
            return own;
        }
        String id = "METER-" + bus.getId();
        Load meter = target.getLoad(id);
        return (meter != null
                        ? meter
                        : Connections.at(bus.getVoltageLevel().newLoad().setId(id), bus, true)
                                .setFictitious(true)
                                .setP0(0)
                                .setQ0(0)
                                .add())
                .getTerminal();
    }

    /** Called once the equipment is in place. */
    void copySlackBuses(Network source) {
        for (VoltageLevel level : source.getVoltageLevels()) {
            SlackTerminal slack = level.getExtension(SlackTerminal.class);
            if (slack != null
                    && slack.getTerminal() != null
                    && of(slack.getTerminal()).getConnectedTerminalCount() > 0) {
                SlackTerminal.attach(of(slack.getTerminal()));
            }
        }
        // CGMES names its slack bus by the generator that is the angle reference.
        if (target.getVoltageLevelStream().allMatch(level -> level.getExtension(SlackTerminal.class) == null)) {
            ReferencePriorities.get(source).stream()
                    .map(ReferencePriority::getTerminal)
                    .filter(this::isConnected)
                    .findFirst()
                    .ifPresent(terminal -> SlackTerminal.attach(of(terminal)));
        }
    }

    /** The source's substations, and whatever a transformer joins. */
    private Groups<ReducedBus> stations(Network source) {
        Groups<ReducedBus> stations = new Groups<>();
        Map<Substation, ReducedBus> first = new HashMap<>();
        for (ReducedBus bus : reduced.all()) {
            bus.level()
                    .getSubstation()
                    .filter(substation -> !substation.isFictitious())
                    .ifPresent(substation -> stations.join(first.computeIfAbsent(substation, any -> bus), bus));
        }
        Stream.<Connectable<?>>concat(
                        source.getTwoWindingsTransformerStream(), source.getThreeWindingsTransformerStream())
                .map(Connectable::getTerminals)
                .forEach(ends -> ends.forEach(end -> stations.join(reduced.of(ends.get(0)), reduced.of(end))));
        return stations;
    }

    /** Buses that share a name are told apart by their substation and voltage, and then in the order of the source's ids. */
    private Map<ReducedBus, String> ids(ElementIds ids) {
        Map<String, List<ReducedBus>> byName = new TreeMap<>();
        reduced.all()
                .forEach(bus -> byName.computeIfAbsent(shortId(bus), any -> new ArrayList<>())
                        .add(bus));
        Map<ReducedBus, String> names = new HashMap<>();
        byName.forEach((name, alike) -> alike.stream()
                .sorted(Comparator.comparing(bus -> named(bus).getId()))
                .forEach(bus -> names.put(bus, ids.unique(alike.size() == 1 ? name : longId(bus)))));
        return names;
    }

    private static String shortId(ReducedBus bus) {
        Identifiable<?> named = named(bus);
        Matcher number = NUMBERED.matcher(named.getId());
        if (named instanceof Bus && number.matches()) {
            return "B" + number.group(1);
        }
        boolean canonical = named.hasProperty(NetworkProperties.AREA);
        return ElementIds.valid(canonical ? named.getId() : named.getNameOrId(), "B");
    }

    private static String longId(ReducedBus bus) {
        String station = bus.level()
                .getSubstation()
                .map(Substation::getNameOrId)
                .orElse(bus.level().getNameOrId());
        String own = bus.parts().isEmpty() ? "" : named(bus).getNameOrId();
        return ElementIds.valid(station + "_" + Math.round(bus.level().getNominalV()) + "_" + own, "B");
    }

    private static Identifiable<?> named(ReducedBus bus) {
        return bus.parts().stream()
                .min(Comparator.comparing(Identifiable::getNameOrId))
                .orElse(bus.level());
    }

    private Bus copy(ReducedBus bus, String id, Substation substation) {
        VoltageLevel level = bus.level();
        Identifiable<?> named = named(bus);
        Bus copy = add(substation, id, level.getNominalV());
        copy.getVoltageLevel()
                .setHighVoltageLimit(level.getHighVoltageLimit())
                .setLowVoltageLimit(level.getLowVoltageLimit());
        named.getOptionalName().ifPresent(copy::setName);
        if (named instanceof Bus solved) {
            copy.setV(solved.getV()).setAngle(solved.getAngle());
        } else if (named instanceof BusbarSection solved) {
            copy.setV(solved.getV()).setAngle(solved.getAngle());
        }
        Optional<Substation> station = level.getSubstation();
        String area = level.getAreasStream()
                .map(Area::getNameOrId)
                .sorted()
                .findFirst()
                .or(() -> station.flatMap(Substation::getCountry).map(Country::name))
                .or(() -> station.map(own -> own.getProperty("CGMES.regionName")))
                .orElse("1");
        String region = station.flatMap(
                        own -> own.getGeographicalTags().stream().sorted().findFirst())
                .orElse(area);
        copy.setProperty(NetworkProperties.AREA, named.getProperty(NetworkProperties.AREA, area));
        copy.setProperty(NetworkProperties.ZONE, named.getProperty(NetworkProperties.ZONE, region));
        if (named.hasProperty(NetworkProperties.STAR)) {
            copy.setProperty(NetworkProperties.STAR, "yes");
        }
        return copy;
    }

    private static Bus add(Substation substation, String id, double kv) {
        return substation
                .newVoltageLevel()
                .setId("VL-" + id)
                .setName(id)
                .setNominalV(kv)
                .setTopologyKind(TopologyKind.BUS_BREAKER)
                .add()
                .getBusBreakerView()
                .newBus()
                .setId(id)
                .add();
    }
}
