package headroom.table;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.expression.Printer;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small study written in a test. A row is its cells between commas, and a cell such as {@code @1.5} is the time that
 * many hours after the first step starts.
 */
public final class Sketch {
    private static final OffsetDateTime START = OffsetDateTime.parse("2027-01-18T00:00-05:00");

    private final Map<String, List<Map<String, String>>> rows = new LinkedHashMap<>();

    private Sketch() {}

    /** One hour, in which the zone CITY takes 100 MW. It has no plant yet. */
    public static Sketch city() {
        return new Sketch()
                .add("study", "key,value", "name,sketch", "time_zone,America/Toronto", "load_centre,CITY")
                .add("steps", "start,minutes,count", "@0,60,1")
                .add("zones", "id,load_mw", "CITY,100");
    }

    /** The city with a plant A of three units, each 40, 80, 100 and 110 MW at min, opt, max and stab. */
    public static Sketch cityWithPlant() {
        return city().plant("A", "CITY", 3, "40,80,100,110");
    }

    public static Sketch threeZones() {
        return of(Studies.threeZones());
    }

    public static Sketch of(Tables tables) {
        Sketch sketch = new Sketch();
        tables.byName()
                .forEach((name, table) ->
                        table.rows().forEach(row -> sketch.rows(name).add(new LinkedHashMap<>(row.cells()))));
        return sketch;
    }

    public static Instant at(double hours) {
        return START.plusSeconds(Math.round(3600 * hours)).toInstant();
    }

    /** A line of cells, with numbers at full precision. */
    public static String row(Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell instanceof Double value ? Printer.number(value) : cell.toString())
                .collect(Collectors.joining(","));
    }

    public Sketch add(String table, String header, String... lines) {
        List<String> columns = cells(header);
        for (String line : lines) {
            List<String> cells = cells(line);
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                row.put(columns.get(i), cells.get(i));
            }
            rows(table).add(row);
        }
        return this;
    }

    public Sketch replace(String table, String header, String... lines) {
        rows(table).clear();
        return add(table, header, lines);
    }

    /** @param ids a regular expression for the rows to change */
    public Sketch set(String table, String ids, String header, String line) {
        List<Map<String, String>> chosen = rows(table).stream()
                .filter(row -> row.getOrDefault("id", "").matches(ids))
                .toList();
        assertThat(chosen).as("rows %s of %s", ids, table).isNotEmpty();
        List<String> columns = cells(header);
        List<String> cells = cells(line);
        for (int i = 0; i < columns.size(); i++) {
            for (Map<String, String> row : chosen) {
                row.put(columns.get(i), cells.get(i));
            }
        }
        return this;
    }

    public Sketch setting(String key, Object value) {
        rows("study").removeIf(row -> key.equals(row.get("key")));
        return add("study", "key,value", key + "," + value);
    }

    /** A controllable plant with no reservoir, whose units are numbered from 1 and all under SFC. */
    public Sketch plant(String id, String zone, int units, String minOptMaxStabMw) {
        for (int i = 1; i <= units; i++) {
            add(
                    "units",
                    "id,plant,order,sfc,min_mw,opt_mw,max_mw,stab_mw",
                    id + i + "," + id + "," + i + ",yes," + minOptMaxStabMw);
        }
        return add("plants", "id,zone,kind", id + "," + zone + ",controllable");
    }

    /** One step for each load of the city. */
    public Sketch loads(int minutes, double... loadsMw) {
        replace("steps", "start,minutes,count", "@0," + minutes + "," + loadsMw.length)
                .replace("series", "time,demand");
        for (int t = 0; t < loadsMw.length; t++) {
            add("series", "time,demand", "@" + t * minutes / 60.0 + "," + loadsMw[t]);
        }
        return set("zones", "CITY", "load_mw", "demand");
    }

    /** Outages of the whole first day. */
    public Sketch outage(String kind, String... equipment) {
        for (String id : equipment) {
            outage(kind, id, 0, 24);
        }
        return this;
    }

    public Sketch outage(String kind, String equipment, double fromHour, double toHour) {
        return add(
                "outages",
                "id,equipment,kind,start,end",
                "O" + rows("outages").size() + "," + equipment + "," + kind + ",@" + fromHour + ",@" + toHour);
    }

    /** For the whole first day. */
    public Sketch restrict(String unit, String minMaxMw) {
        return add(
                "outages",
                "id,equipment,kind,start,end,min_mw,max_mw",
                "O" + rows("outages").size() + "," + unit + ",restricted,@0,@24," + minMaxMw);
    }

    /** For the whole first day. */
    public Sketch override(String plant, String units) {
        return add("overrides", "plant,start,end,units", plant + ",@0,@24," + units);
    }

    public Sketch limit(String id, String quantity, String sense, String expression) {
        return add("limits", "id,quantity,sense,expression", String.join(",", id, quantity, sense, expression));
    }

    public Study study() {
        return StudyReader.read(tables()).orThrow();
    }

    public Tables tables() {
        List<Table> tables = new ArrayList<>();
        rows.forEach((name, cells) -> tables.add(new Table(
                name,
                cells.stream().flatMap(row -> row.keySet().stream()).distinct().toList(),
                IntStream.range(0, cells.size())
                        .mapToObj(i -> new Row(i + 1, cells.get(i)))
                        .toList())));
        return Tables.of(tables);
    }

    /** The whole study, for the message of a failed test. */
    @Override
    public String toString() {
        return rows.entrySet().stream()
                .flatMap(table -> table.getValue().stream().map(row -> table.getKey() + " " + row))
                .collect(Collectors.joining("\n"));
    }

    private List<Map<String, String>> rows(String table) {
        return rows.computeIfAbsent(table, name -> new ArrayList<>());
    }

    /** A comma inside brackets belongs to an expression. */
    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : ',';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                String cell = line.substring(from, i).strip();
                cells.add(
                        cell.startsWith("@")
                                ? at(Double.parseDouble(cell.substring(1)))
                                        .atOffset(START.getOffset())
                                        .toString()
                                : cell);
                from = i + 1;
            }
        }
        return cells;
    }
}
