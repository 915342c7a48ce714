package headroom.network.io;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.io.NetworkGrouping.Settled;
import headroom.network.io.NetworkOutline.OutlineBus;
import headroom.network.io.NetworkOutline.OutlineGenerator;
import headroom.study.StoredNetwork;
import headroom.study.read.StudyReader;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Layers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A network put into an existing study, as one edit.
 *
 * @param units for each generator that the study has already, its unit
 * @param report what the edit does
 * @param changes how the file differs from the network that the study holds
 * @param warnings what the user should look at, with all that is left over on either side
 * @param errors those that the study would gain, in which case the edit is not to be made
 */
public record NetworkMerge(
        Batch batch,
        NetworkGrouping grouping,
        Map<String, String> units,
        List<Message> report,
        List<Message> changes,
        List<Message> warnings,
        List<Problem> errors) {
    private static final int NAMES_LISTED = 200;

    /** The network that a study holds. A damaged one counts as none, so that an import can mend it. */
    public static Optional<NetworkOutline> stored(Tables tables) {
        try {
            return Optional.of(NetworkOutlines.ofStored(StoredNetwork.dataOf(tables.get("network"))));
        } catch (UserException noneOrDamaged) {
            return Optional.empty();
        }
    }

    /**
     * @param old what {@link #stored} gives, which takes too long to read again for each preview
     * @throws UserException if a choice cannot be followed
     */
    public static NetworkMerge of(
            Layers layers,
            String scenario,
            Optional<NetworkOutline> old,
            NetworkOutline file,
            ImportChoices choices,
            LongSupplier newKey) {
        RowMerge merge = new RowMerge(layers, scenario, newKey);
        Tables tables = merge.before();
        StudyMatch match = new StudyMatch(tables, file, false);
        Optional<NetworkGrouping> before = old.map(outline -> asItStands(tables, outline));
        Settled settled = settled(tables, match, choices, old, file, added(tables, choices, old, before));
        NetworkOutline outline = withLinkIds(file, new NetworkGrouping(file, choices, settled), tables);
        NetworkGrouping grouping = new NetworkGrouping(outline, choices, settled);
        NetworkRows rows = grouping.rows();
        List<Message> warnings = new ArrayList<>(leftOver(outline, grouping, match));
        warnings.addAll(new NetworkEdits(merge, before.map(NetworkGrouping::rows), rows).make(match));
        warnings.addAll(grouping.notes(generator -> !match.units().containsKey(generator)));
        complete(merge, rows);
        List<Message> report = new ArrayList<>(List.of(NetworkStudy.contents(outline, rows)));
        if (!tables.get("units").rows().isEmpty()) {
            int units = tables.get("units").rows().size();
            report.add(Message.of(
                    "import.matched",
                    units - match.unmatched().size(),
                    units,
                    grouping.plants().size() - match.units().size()));
        }
        List<Message> changes =
                old.map(previous -> NetworkChanges.between(previous, outline)).orElse(List.of());
        Map<String, String> units = new HashMap<>();
        match.units().forEach((generator, unit) -> units.put(generator, unit.get("id")));
        return new NetworkMerge(
                new Batch(Message.of("import.label"), merge.edits()),
                grouping,
                units,
                report,
                changes,
                warnings,
                newErrors(tables, merge.after()));
    }

    /** The old network, grouped as the study has it now. */
    private static NetworkGrouping asItStands(Tables tables, NetworkOutline old) {
        StudyMatch match = new StudyMatch(tables, old, true);
        return new NetworkGrouping(
                old,
                ImportChoices.DEFAULT,
                new Settled(Map.of(), match.busZones(), match.plants(), Set.of(), any -> false, List.of()));
    }

    /** Unless the user asks for all, new generators become units only in a study that has one for each of the old. */
    private static Predicate<String> added(
            Tables tables, ImportChoices choices, Optional<NetworkOutline> old, Optional<NetworkGrouping> before) {
        boolean all = choices.addUnits()
                || tables.get("units").rows().isEmpty()
                || before.filter(grouping -> old.orElseThrow().generators().stream()
                                .filter(grouping::canBeUnit)
                                .allMatch(generator -> grouping.plants().containsKey(generator.id())))
                        .isPresent();
        return any -> all;
    }

    /** A bus keeps its zone unless the file has moved it to another area, or the user asks for another kind of zones. */
    private static Settled settled(
            Tables tables,
            StudyMatch match,
            ImportChoices choices,
            Optional<NetworkOutline> old,
            NetworkOutline file,
            Predicate<String> added) {
        Map<String, String> busZones =
                choices.zones() == ImportChoices.ZoneBasis.AREA ? match.busZones() : new HashMap<>();
        Map<String, String> oldAreas = old.stream()
                .flatMap(outline -> outline.buses().stream())
                .collect(Collectors.toMap(OutlineBus::id, OutlineBus::area));
        List<OutlineBus> known = file.buses().stream()
                .filter(bus -> oldAreas.containsKey(bus.id()))
                .toList();
        // An area that has only a new name or number has not moved.
        Map<String, String> renamed = StudyMatch.mostCommon(known.stream()
                .map(bus -> Map.entry(requireNonNull(oldAreas.get(bus.id())), bus.area())));
        known.stream()
                .filter(bus -> !bus.area().equals(renamed.get(oldAreas.get(bus.id()))))
                .forEach(bus -> busZones.remove(bus.id()));
        Set<String> open = tables.get("plants").rows().stream()
                .filter(plant -> !plant.has("reservoir") && !plant.has("river"))
                .map(plant -> plant.get("id"))
                .collect(Collectors.toSet());
        return new Settled(
                match.areaZones(choices.zones(), busZones),
                busZones,
                match.plants(),
                open,
                added,
                match.takenIds().toList());
    }

    /** Gives each DC line the id of the study's link between the same zones, where there are as many links as lines. */
    private static NetworkOutline withLinkIds(NetworkOutline file, NetworkGrouping grouping, Tables tables) {
        Map<String, Row> links = StudyMatch.byId(tables.get("links"));
        List<Row> lines = file.dcLines().stream()
                .filter(line -> links.remove(line.id()) == null)
                .map(line -> new Row(
                        0,
                        Map.of(
                                "id",
                                line.id(),
                                "kind",
                                "dc",
                                "from",
                                grouping.zone(line.from()),
                                "to",
                                grouping.zone(line.to()))))
                .toList();
        Map<String, String> newIds = new LinkedHashMap<>();
        for (Row line : lines) {
            List<Row> parallel = lines.stream()
                    .filter(other -> NetworkEdits.joinsSameZones(line, other))
                    .toList();
            List<Row> candidates = links.values().stream()
                    .filter(link -> NetworkEdits.joinsSameZones(line, link))
                    .toList();
            if (parallel.size() == candidates.size()) {
                newIds.put(
                        line.get("id"), candidates.get(parallel.indexOf(line)).get("id"));
            }
        }
        return newIds.isEmpty() ? file : NetworkOutlines.withDcIds(file, newIds);
    }

    private static List<Message> leftOver(NetworkOutline outline, NetworkGrouping grouping, StudyMatch match) {
        List<String> generators = new ArrayList<>();
        List<String> elsewhere = new ArrayList<>();
        for (OutlineGenerator generator : outline.generators()) {
            Row unit = match.units().get(generator.id());
            if (grouping.canBeUnit(generator) && !grouping.plants().containsKey(generator.id())) {
                generators.add(generator.id());
            } else if (unit != null && !match.plantCell(unit, "zone").equals(grouping.zone(generator.bus()))) {
                elsewhere.add(unit.get("id"));
            }
        }
        return Stream.of(Map.entry("import.generatorsLeft", generators), Map.entry("import.otherZone", elsewhere))
                .filter(list -> !list.getValue().isEmpty())
                .map(list -> ImportedFile.listing(list.getKey(), list.getValue(), NAMES_LISTED))
                .toList();
    }

    /** A study with no grid yet gets a reserve, and one that gains zones must name its load centre. */
    private static void complete(RowMerge merge, NetworkRows rows) {
        Tables tables = merge.before();
        List<String> zones = tables.get("zones").cells("id").toList();
        if (zones.isEmpty() && tables.get("reserves").rows().isEmpty()) {
            merge.insert("reserves", NetworkStudy.RESERVE);
        }
        boolean gains = rows.of("zones").stream().anyMatch(zone -> !zones.contains(zone.get("id")));
        if (gains
                && zones.size() <= 1
                && tables.get("study").setting("load_centre").isEmpty()) {
            merge.insert(
                    "study",
                    NetworkStudy.setting(
                            "load_centre", zones.isEmpty() ? NetworkStudy.loadCentre(rows) : zones.get(0)));
        }
    }

    private static List<Problem> newErrors(Tables before, Tables after) {
        List<Problem> errors = StudyReader.read(after).problems().stream()
                .filter(Problem::isError)
                .toList();
        Function<Problem, List<Object>> identity = problem -> List.of(
                problem.place().table(),
                problem.place().rowKey(),
                problem.place().column());
        Set<List<Object>> known = errors.isEmpty()
                ? Set.of()
                : StudyReader.read(before).problems().stream()
                        .filter(Problem::isError)
                        .map(identity)
                        .collect(Collectors.toSet());
        return errors.stream()
                .filter(error -> !known.contains(identity.apply(error)))
                .toList();
    }
}
