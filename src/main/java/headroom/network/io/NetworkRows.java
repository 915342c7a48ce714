package headroom.network.io;

import static java.util.Objects.requireNonNull;

import headroom.expression.Printer;
import headroom.network.io.NetworkOutline.OutlineBranch;
import headroom.network.io.NetworkOutline.OutlineBus;
import headroom.network.io.NetworkOutline.OutlineDcLine;
import headroom.network.io.NetworkOutline.OutlineGenerator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows that a network gives to each table of a study. */
final class NetworkRows {
    /** Drops the noise of a conversion between units, and no digit that a file states. */
    private static final MathContext DIGITS = new MathContext(12);

    private static final int PART_CHARACTERS = 4000;

    private final NetworkOutline outline;
    private final MeshedCore core;
    private final Map<String, String> busZones;
    private final Map<String, String> plants;
    private final Map<String, List<Map<String, String>>> rows = new LinkedHashMap<>();

    /**
     * @param busZones the zone of every bus
     * @param plants the plant of every generator that is a unit
     */
    NetworkRows(NetworkOutline outline, MeshedCore core, Map<String, String> busZones, Map<String, String> plants) {
        this.outline = outline;
        this.core = core;
        this.busZones = busZones;
        this.plants = plants;
        addZones();
        addLinks();
        outline.buses().forEach(this::addBus);
        Set<String> stars = outline.buses().stream()
                .filter(OutlineBus::star)
                .map(OutlineBus::id)
                .collect(Collectors.toSet());
        outline.branches().forEach(branch -> addBranch(branch, stars.contains(branch.to())));
        addUnits();
        addParts();
    }

    List<Map<String, String>> of(String table) {
        return rows.getOrDefault(table, List.of());
    }

    Set<String> tables() {
        return rows.keySet();
    }

    /** A generator with no stated maximum is taken to give no more than its rating, or than it gives now. */
    static double maxMw(OutlineGenerator generator) {
        double ratedMva = Double.isNaN(generator.ratedMva()) ? 0 : generator.ratedMva();
        return Double.isNaN(generator.maxMw()) ? Math.max(generator.mw(), ratedMva) : generator.maxMw();
    }

    private void addZones() {
        Map<String, List<OutlineBus>> byZone = outline.buses().stream()
                .collect(Collectors.groupingBy(bus -> zone(bus.id()), LinkedHashMap::new, Collectors.toList()));
        byZone.forEach((zone, buses) -> {
            double fixedMw = buses.stream().mapToDouble(OutlineBus::otherMw).sum()
                    + outline.generators().stream()
                            .filter(generator -> generator.running()
                                    && !plants.containsKey(generator.id())
                                    && zone(generator.bus()).equals(zone))
                            .mapToDouble(OutlineGenerator::mw)
                            .sum();
            add(
                    "zones",
                    "id",
                    zone,
                    "load_mw",
                    number(buses.stream().mapToDouble(OutlineBus::loadMw).sum()),
                    "fixed_mw",
                    fixedMw == 0 ? "" : number(fixedMw));
        });
    }

    /** A link that runs both ways needs a bound, so one with an unrated tie is given all the power that there is. */
    private void addLinks() {
        double allMw = outline.generators().stream()
                        .mapToDouble(generator -> Math.max(0, maxMw(generator)))
                        .sum()
                + outline.buses().stream()
                        .mapToDouble(bus -> Math.abs(bus.loadMw()) + Math.abs(bus.otherMw()))
                        .sum();
        Map<List<String>, Double> ratingsMva = new LinkedHashMap<>();
        outline.branches().stream()
                .filter(this::isTie)
                .forEach(tie -> ratingsMva.merge(zones(tie), tie.inService() ? tie.normalMva() : 0, Double::sum));
        ratingsMva.forEach((ends, mva) -> {
            double mw = Double.isFinite(mva) ? mva : Math.ceil(allMw);
            add(
                    "links",
                    "id",
                    linkId(ends),
                    "from",
                    ends.get(0),
                    "to",
                    ends.get(1),
                    "kind",
                    "ac",
                    "min_mw",
                    number(-mw),
                    "max_mw",
                    number(mw));
        });
        for (OutlineDcLine line : outline.dcLines()) {
            if (!zone(line.from()).equals(zone(line.to()))) {
                add(
                        "links",
                        "id",
                        line.id(),
                        "from",
                        zone(line.from()),
                        "to",
                        zone(line.to()),
                        "kind",
                        "dc",
                        "loss",
                        number(Math.round(line.loss() * 1e6) / 1e6),
                        "min_mw",
                        number(line.inService() ? line.minMw() : 0),
                        "max_mw",
                        number(line.inService() ? line.maxMw() : 0));
            }
        }
    }

    private void addBus(OutlineBus bus) {
        add(
                "buses",
                "id",
                bus.id(),
                "grid",
                yesNo(core.isCore(bus.id())),
                "contingency",
                yesNo(bus.star()),
                "zone",
                zone(bus.id()),
                "min_pu",
                number(bus.minPu()),
                "max_pu",
                number(bus.maxPu()));
    }

    private void addBranch(OutlineBranch branch, boolean winding) {
        add(
                branch.transformer() ? "transformers" : "lines",
                "id",
                branch.id(),
                "from",
                branch.from(),
                "to",
                branch.to(),
                "rating_mw",
                number(core.ratingMw(branch.id())),
                "contingency",
                winding ? "no" : "",
                "link",
                isTie(branch) ? linkId(zones(branch)) : "",
                "normal_mva",
                number(branch.normalMva()),
                "emergency_mva",
                number(branch.emergencyMva()),
                "in_service",
                branch.inService() ? "" : "no");
    }

    private void addUnits() {
        Map<String, Integer> counts = new HashMap<>();
        for (OutlineGenerator generator : outline.generators()) {
            String plant = plants.get(generator.id());
            if (plant == null) {
                continue;
            }
            int order = counts.merge(plant, 1, Integer::sum);
            if (order == 1) {
                add("plants", "id", plant, "zone", zone(generator.bus()), "kind", "controllable");
            }
            double maxMw = Math.max(0, maxMw(generator));
            double mw = generator.running() ? Math.max(0, generator.mw()) : 0;
            add(
                    "units",
                    "id",
                    generator.id(),
                    "plant",
                    plant,
                    "order",
                    Integer.toString(order),
                    "bus",
                    generator.bus(),
                    "min_mw",
                    number(Math.max(0, Math.min(generator.minMw(), maxMw))),
                    "max_mw",
                    number(maxMw),
                    "generator",
                    generator.id(),
                    "initial_mw",
                    number(mw),
                    "initial_running",
                    generator.running() && generator.mw() == 0 ? "yes" : "");
        }
    }

    /** Each part is long and starts with a letter, so that no spreadsheet takes it for a number or a formula. */
    private void addParts() {
        String text = outline.text();
        for (int start = 0, part = 1; start < text.length(); part++) {
            int end = text.length() - start < PART_CHARACTERS * 3 / 2 ? text.length() : start + PART_CHARACTERS;
            while (end < text.length() && !Character.isLetter(text.charAt(end))) {
                end++;
            }
            add("network", "part", Integer.toString(part), "data", text.substring(start, end));
            start = end;
        }
    }

    private boolean isTie(OutlineBranch branch) {
        return !zone(branch.from()).equals(zone(branch.to()));
    }

    private List<String> zones(OutlineBranch tie) {
        return Stream.of(tie.from(), tie.to()).map(this::zone).sorted().toList();
    }

    private static String linkId(List<String> zones) {
        return String.join("_", zones);
    }

    private String zone(String bus) {
        return requireNonNull(busZones.get(bus));
    }

    private void add(String table, String... columnsAndCells) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < columnsAndCells.length; i += 2) {
            cells.put(columnsAndCells[i], columnsAndCells[i + 1]);
        }
        cells.values().removeIf(String::isEmpty);
        rows.computeIfAbsent(table, any -> new ArrayList<>()).add(cells);
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? Printer.number(BigDecimal.valueOf(value).round(DIGITS).doubleValue())
                : "";
    }

    private static String yesNo(boolean yes) {
        return yes ? "yes" : "no";
    }
}
