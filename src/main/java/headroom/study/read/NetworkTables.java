package headroom.study.read;

import headroom.expression.Interval;
import headroom.study.BusBranchModel;
import headroom.study.BusBranchModel.Branch;
import headroom.study.BusBranchModel.Bus;
import headroom.study.StoredNetwork;
import headroom.study.Study;
import headroom.study.Value;
import headroom.study.network.Connectivity;
import headroom.table.InvalidStudyException;
import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the buses, lines and transformers, and checks that every unit on them reaches the grid. */
final class NetworkTables {
    private NetworkTables() {}

    static BusBranchModel read(ReadContext reading) {
        int known = reading.problems.size();
        List<Bus> buses = reading.list("buses", NetworkTables::bus);
        List<Branch> branches = new ArrayList<>();
        Set<String> open = new HashSet<>();
        for (String table : List.of("lines", "transformers")) {
            for (RowReader row : reading.rows(table)) {
                Branch branch = branch(row);
                if (row.yesNo("in_service", true)) {
                    branches.add(branch);
                } else {
                    open.add(branch.id());
                }
            }
        }
        Map<String, String> unitBuses = new LinkedHashMap<>();
        List<RowReader> units =
                reading.rows("units").stream().filter(row -> row.has("bus")).toList();
        units.forEach(row -> unitBuses.put(row.raw("id"), row.reference("bus")));
        StoredNetwork stored = stored(reading);
        boolean dangling = branches.stream()
                .anyMatch(branch -> branch.from().isEmpty() || branch.to().isEmpty());
        boolean faulty = reading.problems.stream().skip(known).anyMatch(Problem::isError);
        if (buses.isEmpty() || dangling || faulty) {
            return BusBranchModel.NONE;
        }
        BusBranchModel wiring =
                new BusBranchModel(buses, branches, Set.copyOf(open), Collections.unmodifiableMap(unitBuses), stored);
        if (!units.isEmpty() && buses.stream().noneMatch(Bus::grid)) {
            reading.error(Place.of("buses").at("grid"), "network.noGrid");
        } else {
            List<String> cutOff = Connectivity.of(wiring, Set.of()).cutOff();
            units.stream().filter(row -> cutOff.contains(row.raw("id"))).forEach(row -> {
                // With a branch open, a unit may well be cut off. With none, the wiring has a mistake.
                if (open.isEmpty()) {
                    row.error("bus", "network.noPath", row.raw("bus"));
                } else {
                    reading.warning(row.place().at("bus"), "import.unitCutOff", row.raw("id"), row.raw("bus"));
                }
            });
        }
        warnOfUnwired(reading, units);
        return wiring;
    }

    /** Lists the intact network's cuts, so that one with too many is refused before any run. */
    static void checkSize(Study study, ReadContext reading) {
        if (!study.network().isEmpty() && !reading.hasErrors()) {
            try {
                Connectivity.of(study.network(), Set.of()).cuts(study);
            } catch (InvalidStudyException e) {
                reading.problems.addAll(e.problems());
            }
        }
    }

    /** A unit that is forgotten would be missing from its plant's sets, and the worst loss too small. */
    private static void warnOfUnwired(ReadContext reading, List<RowReader> wired) {
        Set<String> plants = wired.stream().map(row -> row.raw("plant")).collect(Collectors.toSet());
        reading.rows("units").stream()
                .filter(row -> !row.has("bus") && plants.contains(row.raw("plant")))
                .forEach(row ->
                        reading.warning(row.place().at("bus"), "network.noBus", row.raw("id"), row.raw("plant")));
    }

    private static Bus bus(RowReader row) {
        boolean grid = row.yesNo("grid", false);
        double minPu = row.number("min_pu", 0);
        double maxPu = row.number("max_pu", Double.POSITIVE_INFINITY);
        if (minPu > maxPu) {
            row.error("max_pu", "network.voltageRange");
        }
        Interval voltagePu = new Interval(minPu, Math.max(minPu, maxPu));
        return new Bus(
                row.text("id"), grid, row.yesNo("contingency", !grid), row.reference("zone"), voltagePu, row.place());
    }

    private static StoredNetwork stored(ReadContext reading) {
        reading.rows("network").forEach(row -> row.number("part", 0));
        String data = StoredNetwork.dataOf(reading.tables.get(Schema.NETWORK));
        Map<String, String> generators = new HashMap<>();
        reading.rows("units")
                .forEach(row -> generators.put(row.raw("id"), row.raw(row.has("generator") ? "generator" : "id")));
        Map<String, String> buses = new HashMap<>();
        Stream.of("resources", "pumps", "batteries")
                .flatMap(table -> reading.rows(table).stream())
                .filter(row -> row.has("bus"))
                .forEach(row -> buses.put(row.raw("id"), row.reference("bus")));
        return new StoredNetwork(data, Map.copyOf(generators), Map.copyOf(buses));
    }

    private static Branch branch(RowReader row) {
        Value normalMva = row.value("normal_mva", Double.POSITIVE_INFINITY);
        Branch branch = new Branch(
                row.text("id"),
                row.reference("from"),
                row.reference("to"),
                row.value("rating_mw", Double.POSITIVE_INFINITY),
                normalMva,
                row.value("emergency_mva", normalMva),
                row.yesNo("contingency", true),
                row.reference("link"),
                row.place());
        if (row.isSound("from", "to") && branch.from().equals(branch.to())) {
            row.error("to", "network.sameBus");
        }
        return branch;
    }
}
