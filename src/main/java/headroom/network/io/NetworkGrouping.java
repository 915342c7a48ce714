package headroom.network.io;

import static java.util.Objects.requireNonNull;

import headroom.expression.Parser;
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
import java.util.function.Function;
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

    /**
     * What an existing study has settled. A choice of the user's goes before it.
     *
     * @param plants of the generators that are units already
     * @param open the plants that may take more units, which would need flows at any other
     * @param added which other generators become units
     */
    record Settled(
            Map<String, String> areaZones,
            Map<String, String> busZones,
            Map<String, String> plants,
            Set<String> open,
            Predicate<String> added,
            List<String> takenIds) {
        static final Settled NOTHING = new Settled(Map.of(), Map.of(), Map.of(), Set.of(), any -> true, List.of());
    }

    /** @throws UserException if a choice names what the network lacks, or puts one plant in two zones */
    NetworkGrouping(NetworkOutline outline, ImportChoices choices, Settled settled) {
        this.outline = outline;
        core = new MeshedCore(outline);
        ElementIds zoneIds = new ElementIds();
        Map<String, String> named = new HashMap<>(settled.areaZones());
        named.putAll(choices.zoneIds());
        for (OutlineBus bus : outline.buses()) {
            String area = choices.zones().of(bus);
            String zone = areaZones.computeIfAbsent(
                    area,
                    any -> named.containsKey(area)
                            ? named.get(area)
                            : zoneIds.unique(choices.zones().defaultId(area)));
            busZones.put(
                    bus.id(),
                    choices.zoneIds().containsKey(area)
                            ? zone
                            : settled.busZones().getOrDefault(bus.id(), zone));
        }
        requireKnown(choices.zoneIds().keySet(), areaZones.keySet(), "import.unknownArea");
        requireKnown(
                choices.plantIds().keySet(),
                outline.generators().stream().map(OutlineGenerator::id).toList(),
                "import.unknownGenerator");
        Stream.concat(
                        choices.zoneIds().values().stream(),
                        choices.plantIds().values().stream().filter(id -> !id.isEmpty()))
                .filter(id -> id.isEmpty()
                        || Character.isDigit(id.charAt(0))
                        || !id.chars().allMatch(c -> Parser.isNamePart((char) c)))
                .findFirst()
                .ifPresent(id -> {
                    throw new UserException("import.badId", id);
                });
        groupGenerators(choices, settled);
    }

    String zone(String bus) {
        return requireNonNull(busZones.get(bus));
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

    /** What the tables do not say for themselves, leaving out generators that were units already. */
    List<Message> notes(Predicate<String> isNew) {
        List<Message> notes = new ArrayList<>(outline.notes());
        BiConsumer<String, Stream<String>> note = (key, ids) -> Optional.of(ids.toList())
                .filter(list -> !list.isEmpty())
                .ifPresent(list -> notes.add(ImportedFile.listing(key, list)));
        Predicate<OutlineGenerator> unit =
                generator -> plants.containsKey(generator.id()) && isNew.test(generator.id());
        note.accept(
                "import.branchesOut",
                outline.branches().stream()
                        .filter(branch -> !branch.inService())
                        .map(OutlineBranch::id));
        note.accept(
                "import.dcOut",
                outline.dcLines().stream().filter(line -> !line.inService()).map(OutlineDcLine::id));
        note.accept("import.stopped", generators(unit.and(generator -> !generator.running())));
        note.accept(
                "import.noUnit", generators(generator -> !plants.containsKey(generator.id()) && !canBeUnit(generator)));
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

    private void groupGenerators(ImportChoices choices, Settled settled) {
        ElementIds ids = new ElementIds();
        settled.takenIds().forEach(ids::take);
        outline.buses().forEach(bus -> ids.take(bus.id()));
        outline.generators().forEach(generator -> ids.take(generator.id()));
        Map<String, String> stations =
                outline.buses().stream().collect(Collectors.toMap(OutlineBus::id, OutlineBus::station));
        Function<OutlineGenerator, String> group = generator -> switch (choices.plants()) {
            case STATION -> stations.get(generator.bus()) + " " + zone(generator.bus());
            case BUS -> generator.bus();
            case GENERATOR -> generator.id();
        };
        Map<String, String> byGroup = new HashMap<>();
        Map<String, String> plantZones = new HashMap<>();
        plants.putAll(settled.plants());
        for (OutlineGenerator generator : outline.generators()) {
            String plant = settled.plants().getOrDefault(generator.id(), "");
            if (settled.open().contains(plant)) {
                byGroup.putIfAbsent(group.apply(generator), plant);
            }
        }
        for (OutlineGenerator generator : outline.generators()) {
            String chosen = choices.plantIds().get(generator.id());
            boolean wanted = chosen == null ? settled.added().test(generator.id()) : !chosen.isEmpty();
            if (wanted && canBeUnit(generator) && !plants.containsKey(generator.id())) {
                String stem = choices.plants() == ImportChoices.PlantBasis.GENERATOR ? generator.id() : generator.bus();
                String plant = chosen != null
                        ? chosen
                        : byGroup.computeIfAbsent(
                                group.apply(generator),
                                any -> ids.unique("PLANT_" + stem.replaceFirst("^[BG](?=\\d)", "")));
                String zone = zone(generator.bus());
                if (!plantZones.computeIfAbsent(plant, any -> zone).equals(zone)) {
                    throw new UserException(
                            "import.plantInTwoZones", plant, requireNonNull(plantZones.get(plant)), zone);
                }
                plants.put(generator.id(), plant);
            }
        }
    }

    /** Not a condenser, a machine that pumps, or one that is cut off. */
    boolean canBeUnit(OutlineGenerator generator) {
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
                    throw new UserException(key, name, ImportedFile.listing("import.list", List.copyOf(known)));
                });
    }
}
