package headroom.bench;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.study.Period;
import headroom.study.Reservoir;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.TableRewrite;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a study many times larger, in time or in plants, and about as tight as it was. */
final class ScaledStudy {
    private static final Pattern TERM = Pattern.compile("\\b(P|N|Noff|out)\\s*\\(\\s*([\\p{L}\\p{N}_]+)\\s*\\)");
    private static final Set<String> DIVIDED = Set.of("change_cost", "maneuver_cost", "volume_hm3", "hm3");
    private static final List<String> SPLIT_TABLES = List.of(
            "plants",
            "units",
            "reservoirs",
            "level_curves",
            "tailwater_curves",
            "rivers",
            "spillways",
            "pumps",
            "overrides",
            "past_flows");

    private final Study study;
    private final int times;

    private ScaledStudy(Tables tables, int times) {
        this.study = StudyReader.read(tables).orThrow();
        this.times = times;
    }

    /** The horizon over and over, with its series, outages and overrides. End bands ask for as many times the change. */
    static Tables inSteps(Tables tables, int times) {
        return new ScaledStudy(tables, times).repeat(tables);
    }

    /** Each plant, with its water and its pumps, split into equal smaller ones. Limits and sets count all of the parts. */
    static Tables inPlants(Tables tables, int times) {
        return new ScaledStudy(tables, times).split(tables);
    }

    private Tables repeat(Tables tables) {
        Period whole = study.span();
        Tables longer = tables;
        for (String table : List.of("steps", "series", "outages", "overrides", "programmed_actions")) {
            longer = copies(longer, table, (row, copy) -> shifted(row, copy, whole));
        }
        StepState first = StepState.of(study, study.steps().get(0));

        return TableRewrite.eachRow(longer, "reservoirs", row -> {
            Reservoir reservoir = study.reservoir(row.get("id"));
            double startM = first.of(reservoir.initialLevelM());
            UnaryOperator<String> moved =
                    cell -> cell.isEmpty() ? "" : scaled(cell, times) + " - " + Printer.number((times - 1) * startM);
            return row.with("end_min_m", moved.apply(row.get("end_min_m")))
                    .with("end_max_m", moved.apply(row.get("end_max_m")));
        });
    }

    private Optional<Row> shifted(Row row, int copy, Period whole) {
        Duration by = Duration.between(whole.start(), whole.end()).multipliedBy(copy);
        if (!row.get("time").isEmpty()) {
            Instant time = study.parseTime(row.get("time"));
            boolean kept = whole.contains(time) || (copy == 0 && time.isBefore(whole.start()));
            return kept ? Optional.of(row.with("time", study.format(time.plus(by)))) : Optional.empty();
        }
        boolean ends = !row.get("end").isEmpty();
        Period own =
                new Period(study.parseTime(row.get("start")), ends ? study.parseTime(row.get("end")) : whole.end());
        Row moved = row.with("start", study.format(own.within(whole).start().plus(by)));
        String end = study.format(own.within(whole).end().plus(by));
        return !ends
                ? Optional.of(moved)
                : own.overlaps(whole) ? Optional.of(suffixed(moved, "id", copy).with("end", end)) : Optional.empty();
    }

    private Tables split(Tables tables) {
        Tables larger = tables;
        for (String table : SPLIT_TABLES) {
            larger = copies(larger, table, (row, copy) -> Optional.of(part(row, copy)));
        }
        BiFunction<Row, Integer, Optional<Row>> outageOfPart = (row, copy) -> isSplit(row.get("equipment"))
                ? Optional.of(suffixed(part(row, copy), "equipment", copy))
                : Optional.of(row).filter(any -> copy == 0);
        larger = copies(larger, "outages", outageOfPart);
        for (String table : List.of("limits", "topology", "contingencies", "stability_zones", "reserves")) {
            larger = TableRewrite.eachRow(larger, table, this::overParts);
        }
        return TableRewrite.eachRow(larger, "study", row -> row.with("value", overParts(row.get("value"))));
    }

    private Row part(Row row, int copy) {
        Row part = row;
        for (String column : row.cells().keySet()) {
            if (Set.of("id", "plant", "reservoir", "river", "from", "to", "units")
                    .contains(column)) {
                part = suffixed(part, column, copy);
            } else if (column.equals("forbidden_mw")) {
                Stream<String> zones = Cells.ranges(row.get(column)).stream()
                        .map(zone -> Printer.number(zone.low() / times) + ".." + Printer.number(zone.high() / times));
                part = part.with(column, zones.collect(Collectors.joining(" ")));
            } else if (column.endsWith("_mw")
                    || (column.endsWith("m3s") && !column.equals("mw_per_m3s"))
                    || column.startsWith("ramp")
                    || DIVIDED.contains(column)) {
                part = part.with(column, scaled(row.get(column), 1.0 / times));
            } else if (column.equals("head_loss")) {
                part = part.with(column, scaled(row.get(column), (double) times * times));
            }
        }
        return part;
    }

    private Row overParts(Row row) {
        Row whole = row;
        for (String column : row.cells().keySet()) {
            Stream<String> ids =
                    Cells.words(row.get(column)).stream().flatMap(id -> isSplit(id) ? parts(id) : Stream.of(id));
            boolean list = Set.of("units", "plants", "when").contains(column);
            whole = whole.with(column, list ? ids.collect(Collectors.joining(" ")) : overParts(row.get(column)));
        }
        return whole;
    }

    /** Powers add up over the parts; counts and outages are their mean. */
    private String overParts(String expression) {
        return TERM.matcher(expression).replaceAll(term -> {
            String function = term.group(1);
            Stream<String> terms = parts(term.group(2)).map(id -> function + "(" + id + ")");
            String ending = function.equals("P") ? "))" : ")/" + times + ")";
            return isSplit(term.group(2)) ? terms.collect(Collectors.joining(" + ", "((", ending)) : term.group();
        });
    }

    private boolean isSplit(String id) {
        return study.plants().containsKey(id)
                || study.units().containsKey(id)
                || study.spillways().containsKey(id)
                || study.pumps().containsKey(id);
    }

    private Stream<String> parts(String id) {
        return IntStream.range(0, times).mapToObj(copy -> id + "__" + copy);
    }

    private Tables copies(Tables tables, String table, BiFunction<Row, Integer, Optional<Row>> copyOf) {
        List<Map<String, String>> cells = new ArrayList<>();
        for (int copy = 0; copy < times; copy++) {
            for (Row row : tables.get(table).rows()) {
                copyOf.apply(row, copy).map(Row::cells).ifPresent(cells::add);
            }
        }
        return TableRewrite.withCells(tables, table, cells);
    }

    private static Row suffixed(Row row, String column, int copy) {
        Stream<String> ids = Cells.words(row.get(column)).stream().map(id -> id + "__" + copy);
        return row.with(column, ids.collect(Collectors.joining(" ")));
    }

    static String scaled(String cell, double factor) {
        try {
            return Printer.number(Cells.number(cell) * factor);
        } catch (UserException notANumber) {
            return "(" + cell + ")*" + Printer.number(factor);
        }
    }
}
