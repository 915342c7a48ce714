package headroom.engineering.fit;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.study.Cells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * The simulations to run: every combination of these. A list that is empty has no column. Any thread.
 *
 * @param outages equipment that may be out, {@code together} at most at one time
 * @param parameters the values of each further parameter of the limit
 */
public record CaseList(
        List<String> contingencies,
        List<String> studyTypes,
        List<String> generationConfigs,
        List<Double> loadsMw,
        List<String> outages,
        int together,
        Map<String, List<Double>> parameters,
        List<Double> transfersMw) {
    private static final int MOST_CASES = 1_000_000;
    private static final Pattern SWEEP = Pattern.compile("(.+?)\\.\\.(.+):(.+)");

    /** Names, parted by commas or semicolons. */
    public static List<String> names(String text) {
        Stream<String> parts = Arrays.stream(text.split("[,;]")).map(String::strip);
        return parts.filter(name -> !name.isEmpty()).distinct().toList();
    }

    /** Ids, parted by commas, semicolons or spaces. */
    public static List<String> ids(String text) {
        return Cells.words(text.replaceAll("[,;]", " "));
    }

    /** A whole number from 0 up. */
    public static int count(String text) {
        double count = Cells.number(text);
        if (count < 0 || count % 1 != 0) {
            throw new UserException("fit.notACount", text.strip());
        }
        return (int) count;
    }

    /** Numbers and sweeps such as {@code 1000..3000:500}, parted by semicolons or, if there is none, by commas. */
    public static List<Double> numbers(String text) {
        Stream<String> parts = Arrays.stream(text.split(text.contains(";") ? ";" : ","));
        return parts.filter(part -> !part.isBlank())
                .flatMap(CaseList::sweep)
                .distinct()
                .toList();
    }

    /** Parameters written as {@code NAME=VALUES}. */
    public static Map<String, List<Double>> parameters(List<String> assignments) {
        Map<String, List<Double>> parameters = new LinkedHashMap<>();
        for (String text : assignments) {
            String[] sides = text.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || numbers(sides[1]).isEmpty()) {
                throw new UserException("fit.notAParameter", text);
            }
            if (parameters.put(sides[0].strip(), numbers(sides[1])) != null) {
                throw new UserException("fit.columnTwice", sides[0].strip());
            }
        }
        return parameters;
    }

    private static Stream<Double> sweep(String text) {
        Matcher sweep = SWEEP.matcher(text.strip());
        if (!sweep.matches()) {
            if (text.contains("..")) {
                throw new UserException("fit.notASweep", text.strip());
            }
            return Stream.of(Cells.number(text));
        }
        BigDecimal first = BigDecimal.valueOf(Cells.number(sweep.group(1)));
        BigDecimal last = BigDecimal.valueOf(Cells.number(sweep.group(2)));
        BigDecimal step = BigDecimal.valueOf(Cells.number(sweep.group(3)));
        if (step.signum() <= 0 || last.compareTo(first) < 0) {
            throw new UserException("fit.notASweep", text.strip());
        }
        requireFew(last.subtract(first).doubleValue() / step.doubleValue());
        return Stream.iterate(first, value -> value.compareTo(last) <= 0, step::add)
                .map(BigDecimal::doubleValue);
    }

    public int size() {
        return size(columns());
    }

    /** The header, then a row for each case, with {@code stable} left to fill in. It reads back as {@link Simulations}. */
    public List<List<String>> table() {
        return table(MOST_CASES);
    }

    /** With the first cases only. */
    public List<List<String>> table(int most) {
        Map<String, List<String>> columns = columns();
        int count = size(columns);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(Simulations.CASE_COLUMN), columns.keySet().stream())
                .toList());
        for (int index = 0; index < Math.min(count, most); index++) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(index + 1)));
            int run = count;
            for (List<String> values : columns.values()) {
                run /= values.size();
                row.add(values.get(index / run % values.size()));
            }
            rows.add(row);
        }
        return rows;
    }

    private static int size(Map<String, List<String>> columns) {
        double count = columns.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        requireFew(count);
        return (int) count;
    }

    private Map<String, List<String>> columns() {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        List<List<String>> scenario = List.of(contingencies, studyTypes, generationConfigs);
        for (int i = 0; i < scenario.size(); i++) {
            columns.put(Simulations.SCENARIO_COLUMNS.get(i), scenario.get(i));
        }
        columns.put("load_mw", texts(loadsMw));
        columns.put(Simulations.WHEN_COLUMN, outages.isEmpty() ? List.of() : topologies());
        Set<String> taken = new HashSet<>(columns.keySet());
        taken.addAll(List.of(Simulations.CASE_COLUMN, Simulations.TRANSFER_COLUMN, Simulations.STABLE_COLUMN));
        parameters.forEach((name, values) -> {
            if (!taken.add(name.toLowerCase(Locale.ROOT))) {
                throw new UserException("fit.columnTwice", name);
            }
            columns.put(name, texts(values));
        });
        columns.values().removeIf(List::isEmpty);
        columns.put(Simulations.TRANSFER_COLUMN, transfersMw.isEmpty() ? List.of("") : texts(transfersMw));
        columns.put(Simulations.STABLE_COLUMN, List.of(""));
        return columns;
    }

    private List<String> topologies() {
        List<String> topologies = new ArrayList<>(List.of(""));
        for (int size = 1; size <= Math.min(together, outages.size()); size++) {
            requireFew(topologies.size() + CombinatoricsUtils.binomialCoefficientDouble(outages.size(), size));
            CombinatoricsUtils.combinationsIterator(outages.size(), size)
                    .forEachRemaining(chosen -> topologies.add(
                            Arrays.stream(chosen).mapToObj(outages::get).collect(Collectors.joining(" "))));
        }
        return topologies;
    }

    private static List<String> texts(List<Double> numbers) {
        return numbers.stream().map(Printer::number).toList();
    }

    private static void requireFew(double cases) {
        if (cases > MOST_CASES) {
            throw new UserException("fit.tooManyCases", MOST_CASES);
        }
    }
}
