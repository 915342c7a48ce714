package headroom.network.io;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.io.NetworkOutline.OutlineBranch;
import headroom.network.io.NetworkOutline.OutlineBus;
import headroom.network.io.NetworkOutline.OutlineDcLine;
import headroom.network.io.NetworkOutline.OutlineGenerator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The zone of each bus and the plant of each generator, as the user's choices give them. */
public final class NetworkGrouping {
    private final NetworkOutline outline;
    private final MeshedCore core;
    private final Map<String, String> areaZones = new LinkedHashMap<>();
    private final Map<String, String> busZones = new HashMap<>();
    private final Map<String, String> plants = new LinkedHashMap<>();

    /** @throws UserException if a choice names what the network lacks, or puts one plant in two zones */
    public NetworkGrouping(NetworkOutline outline, ImportChoices choices) {
        this.outline = outline;
        core = new MeshedCore(outline);
        ElementIds zoneIds = new ElementIds();
        String prefix = choices.zones() == ImportChoices.ZoneBasis.AREA ? "AREA_" : "ZONE_";
        for (OutlineBus bus : outline.buses()) {
            busZones.put(
                    bus.id(),
                    areaZones.computeIfAbsent(
                            choices.zones().of(bus),
                            area -> choices.zoneIds().containsKey(area)
                                    ? choices.zoneIds().get(area)
                                    : zoneIds.unique(ElementIds.valid(area, prefix))));
        }
        requireKnown(choices.zoneIds().keySet(), areaZones.keySet(), "import.unknownArea");
        requireKnown(
                choices.plantIds().keySet(),
                outline.generators().stream().map(OutlineGenerator::id).toList(),
                "import.unknownGenerator");
        groupGenerators(choices);
    }

    /** The zone of each area, in the file's order. */
    public Map<String, String> areaZones() {
        return Collections.unmodifiableMap(areaZones);
    }

    /** The plant of each generator that is a unit. */
    public Map<String, String> plants() {
        return Collections.unmodifiableMap(plants);
    }

    NetworkRows rows() {
        return new NetworkRows(outline, core, busZones, plants);
    }

    /** What the tables do not say for themselves. */
    List<Message> notes() {
        List<Message> notes = new ArrayList<>(outline.notes());
        BiConsumer<String, Stream<String>> note = (key, ids) -> Optional.of(ids.toList())
                .filter(list -> !list.isEmpty())
                .ifPresent(list -> notes.add(SourceFile.listing(key, list)));
        Predicate<OutlineGenerator> unit = generator -> plants.containsKey(generator.id());
        note.accept(
                "import.branchesOut",
                outline.branches().stream()
                        .filter(branch -> !branch.inService())
                        .map(OutlineBranch::id));
        note.accept(
                "import.dcOut",
                outline.dcLines().stream().filter(line -> !line.inService()).map(OutlineDcLine::id));
        note.accept("import.stopped", generators(unit.and(generator -> !generator.running())));
        note.accept("import.noUnit", generators(unit.negate()));
        note.accept("import.noMaximum", generators(unit.and(generator -> Double.isNaN(generator.maxMw()))));
        note.accept(
                "import.unrated",
                outline.branches().stream()
                        .filter(branch -> Double.isInfinite(branch.normalMva()))
                        .map(OutlineBranch::id));
        note.accept("import.islands", core.islands().size() > 1 ? core.islands().stream() : Stream.empty());
        return notes;
    }

    private Stream<String> generators(Predicate<OutlineGenerator> which) {
        return outline.generators().stream().filter(which).map(OutlineGenerator::id);
    }

    private void groupGenerators(ImportChoices choices) {
        ElementIds ids = new ElementIds();
        outline.buses().forEach(bus -> ids.take(bus.id()));
        outline.generators().forEach(generator -> ids.take(generator.id()));
        Map<String, String> stations =
                outline.buses().stream().collect(Collectors.toMap(OutlineBus::id, OutlineBus::station));
        Map<String, String> byGroup = new HashMap<>();
        Map<String, String> plantZones = new HashMap<>();
        for (OutlineGenerator generator : outline.generators()) {
            String zone = requireNonNull(busZones.get(generator.bus()));
            String group = switch (choices.plants()) {
                case STATION -> stations.get(generator.bus()) + " " + zone;
                case BUS -> generator.bus();
                case GENERATOR -> generator.id();
            };
            String stem = choices.plants() == ImportChoices.PlantBasis.GENERATOR ? generator.id() : generator.bus();
            String chosen = choices.plantIds().get(generator.id());
            if (canBeUnit(generator) && !"".equals(chosen)) {
                String plant = chosen != null
                        ? chosen
                        : byGroup.computeIfAbsent(
                                group, any -> ids.unique("PLANT_" + stem.replaceFirst("^[BG](?=\\d)", "")));
                if (!plantZones.computeIfAbsent(plant, any -> zone).equals(zone)) {
                    throw new UserException(
                            "import.plantInTwoZones", plant, requireNonNull(plantZones.get(plant)), zone);
                }
                plants.put(generator.id(), plant);
            }
        }
    }

    /** Not a condenser, a machine that pumps, or one that is cut off. */
    private boolean canBeUnit(OutlineGenerator generator) {
        return NetworkRows.maxMw(generator) > 0
                && !(generator.running() && generator.mw() < 0)
                && core.isLive(generator.bus());
    }

    private static void requireKnown(Set<String> named, Collection<String> known, String key) {
        named.stream()
                .filter(name -> !known.contains(name))
                .sorted()
                .findFirst()
                .ifPresent(name -> {
                    throw new UserException(key, name, SourceFile.listing("import.list", List.copyOf(known)));
                });
    }
}
