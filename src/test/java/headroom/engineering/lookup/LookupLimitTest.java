package headroom.engineering.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.engineering.draft.DataFile;
import headroom.engineering.draft.Trees;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Parser;
import headroom.expression.Printer;
import headroom.message.Message;
import headroom.table.Row;
import headroom.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class LookupLimitTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    /** Lines of cells parted by commas, the header first. */
    public static DataFile file(String... lines) {
        List<String> header = List.of(lines[0].split(",", -1));
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < lines.length; i++) {
            String[] cells = lines[i].split(",", -1);
            rows.add(new Row(
                    i,
                    IntStream.range(0, cells.length).boxed().collect(Collectors.toMap(header::get, at -> cells[at]))));
        }
        return new DataFile(new Table("t.csv", header, rows), List.of());
    }

    private static LookupLimit convert(String... lines) {
        return LookupLimit.of(LookupTable.read(file(lines)), Map.of(), name -> Interval.ALL);
    }

    private static double at(LookupLimit limit, double... values) {
        return Trees.valueAt(Parser.parse(limit.expression().toString()), List.of("x", "y"), values);
    }

    @Test
    void aStepIsOneRampInTheHigherCell() {
        LookupLimit limit = convert("x_from,x_to,limit_mw", ",400,900", "400,600,700", "600,,800");

        assertThat(limit.expression()).hasToString("min(900, max(min(800, max(700, 50*x - 29300)), -100*x + 40700))");
        assertThat(DoubleStream.of(398, 399, 400, 600, 601, 602)
                        .map(x -> at(limit, x))
                        .toArray())
                .containsExactly(900, 800, 700, 700, 750, 800);
        assertThat(limit.warnings()).isEmpty();
    }

    @Test
    void anOverlapTakesItsLowestAndAGapTheTables() {
        LookupLimit limit =
                convert("x_from,x_to,limit_mw", "-inf,200,900", "100,300,800", "400,500,-50", "600,Inf,700");

        assertThat(DoubleStream.of(50, 150, 350, 550, 700)
                        .map(x -> at(limit, x))
                        .toArray())
                .containsExactly(900, 800, -50, -50, 700);
        assertThat(limit.warnings().stream().map(Message::text))
                .containsExactly(
                        "rows 2 and 3 overlap at x 100 to 200: the lower limit applies there, 800 MW",
                        "no row covers x 300 to 400: this gap takes the table's lowest limit, -50 MW",
                        "no row covers x 500 to 600: this gap takes the table's lowest limit, -50 MW");
    }

    @Test
    void beyondTheTableItsLowestHoldsUnlessThatCannotBeReached() {
        LookupTable table = LookupTable.read(file("x_from,x_to,limit_mw", "0,100,900", "100,,500"));

        LookupLimit free = LookupLimit.of(table, Map.of(), name -> Interval.ALL);
        LookupLimit positive = LookupLimit.of(table, Map.of("x", 20.0), name -> new Interval(0, OPEN));

        assertThat(List.of(at(free, -5), at(free, 0), at(free, 1))).containsExactly(500.0, 500.0, 900.0);
        assertThat(positive.expression()).hasToString("min(900, max(500, -20*x + 2500))");
        assertThat(convert("x_from,x_to,limit_mw", "0,10,42").expression()).hasToString("42");
    }

    @ParameterizedTest
    @CsvSource({"added, 420", "lowest, 420", "level, 1"})
    void aPatternIsWrittenOnce(String pattern, int mostNodes) {
        List<String> lines = new ArrayList<>(List.of("x_from,x_to,y_from,y_to,limit_mw"));
        for (int i = 0; i < 900; i++) {
            int x = i / 30;
            int y = i % 30;
            int mw = switch (pattern) {
                case "added" -> 5000 - 70 * x - 30 * y;
                case "lowest" -> Math.min(5000 - 70 * x, 4990 - 60 * y);
                default -> 5000;
            };
            lines.add(x + "," + (x + 1) + "," + y + "," + (y + 1) + "," + mw);
        }
        LookupTable table = LookupTable.read(file(lines.toArray(String[]::new)));

        // Seven nodes for each of the 58 edges, where a cell apiece would take 6,300.
        assertThat(LookupLimit.of(table, Map.of(), name -> new Interval(0, 30))
                        .expression()
                        .size())
                .isLessThanOrEqualTo(mostNodes);
    }

    @Test
    void thousandsOfBandsStayShallowEnoughToParse() {
        List<String> lines = new ArrayList<>(List.of("x_from,x_to,limit_mw"));
        IntStream.range(0, 2000).forEach(i -> lines.add(i + "," + (i + 1) + "," + (3 * Math.abs(i - 1000) + i % 2)));

        assertThat(at(convert(lines.toArray(String[]::new)), 1501.5)).isEqualTo(1504);
    }

    @Test
    void randomTablesAreNeverExceededAndAreEqualledOffTheRamps() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 240); seed++) {
            Random random = new Random(seed);
            int axes = 1 + seed % 4;
            double unit = List.of(100.0, 0.0013, 7e6).get(random.nextInt(3));
            double origin = random.nextBoolean() ? -2 * unit : 12345.678;
            List<double[]> cells = randomCells(random, axes, unit, origin);
            List<String> names = List.of("a", "b", "c", "d").subList(0, axes);
            Stream<String> header = Stream.of(
                    names.stream().map(name -> name + "_from," + name + "_to,").collect(Collectors.joining())
                            + "limit_mw");
            Stream<String> rows = cells.stream()
                    .map(cell -> Arrays.stream(cell)
                            .mapToObj(end -> Double.isFinite(end) ? Printer.number(end) : "")
                            .collect(Collectors.joining(",")));
            String[] lines = Stream.concat(header, rows).toArray(String[]::new);
            Expr limit = Parser.parse(convert(lines).expression().toString());
            double ramp = LookupLimit.defaultRamp(LookupTable.read(file(lines)));
            assertThat(ramp).isLessThanOrEqualTo(0.0100001 * narrowestBand(cells));

            for (int trial = 0; trial < 150; trial++) {
                double[] point = new double[axes];
                for (int axis = 0; axis < axes; axis++) {
                    double edge = origin + unit * (random.nextInt(8) - 1);
                    double[] near = {
                        edge,
                        Math.nextUp(edge),
                        Math.nextDown(edge),
                        edge + ramp / 2,
                        edge - ramp / 2,
                        edge + 1.01 * ramp,
                        edge - 1.01 * ramp,
                        edge + unit / 2
                    };
                    point[axis] = near[random.nextInt(near.length)];
                }
                double mw = Trees.valueAt(limit, names, point);
                if (mw > lookUp(cells, point) || mw < lowestWithin(cells, point, 1.005 * ramp)) {
                    throw new AssertionError("seed " + seed + ": " + mw + " for " + lookUp(cells, point) + " at "
                            + Arrays.toString(point));
                }
            }
        }
    }

    /** Each cell is its ends along each axis, then its limit: a grid with holes, boxes at random, or both. */
    private static List<double[]> randomCells(Random random, int axes, double unit, double origin) {
        List<double[]> cells = new ArrayList<>();
        int bands = random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(axes < 3 ? 5 : 3);
        int gridded = (int) Math.pow(bands, axes);
        int loose = bands == 0 || random.nextInt(3) == 0 ? 1 + random.nextInt(12) : 0;
        int pattern = random.nextInt(4);
        boolean open = random.nextBoolean();
        boolean holes = random.nextInt(3) == 0;
        for (int index = 0; index < gridded + loose; index++) {
            double[] cell = new double[2 * axes + 1];
            double falling = 300.7;
            for (int axis = 0; axis < axes; axis++) {
                int low = index < gridded ? index / (int) Math.pow(bands, axis) % bands : random.nextInt(5);
                int high = low + 1 + (index < gridded ? 0 : random.nextInt(5 - low));
                cell[2 * axis] = open && low == 0 ? -OPEN : origin + unit * low;
                cell[2 * axis + 1] = open && high == bands ? OPEN : origin + unit * high;
                falling = pattern == 0 ? Math.rint(falling) - 50 * low * (axis + 1) : falling - low * falling / 9;
            }
            cell[2 * axes] =
                    pattern < 2 ? falling : pattern == 2 ? 100 * random.nextInt(3) : 1000 * random.nextGaussian();
            if (cells.isEmpty() || !holes || random.nextInt(6) > 0) {
                cells.add(cell);
            }
        }
        return cells;
    }

    private static double narrowestBand(List<double[]> cells) {
        return cells.stream()
                .flatMapToDouble(cell ->
                        IntStream.range(0, cell.length / 2).mapToDouble(axis -> cell[2 * axis + 1] - cell[2 * axis]))
                .min()
                .orElseThrow();
    }

    private static double lookUp(List<double[]> cells, double[] point) {
        double found = OPEN;
        double lowest = OPEN;
        for (double[] cell : cells) {
            boolean inside = true;
            for (int axis = 0; axis < point.length; axis++) {
                inside &= cell[2 * axis] <= point[axis] && point[axis] <= cell[2 * axis + 1];
            }
            lowest = Math.min(lowest, cell[cell.length - 1]);
            found = inside ? Math.min(found, cell[cell.length - 1]) : found;
        }
        return found == OPEN ? lowest : found;
    }

    private static double lowestWithin(List<double[]> cells, double[] point, double reach) {
        double lowest = OPEN;
        for (int corner = 0; corner < 1 << point.length; corner++) {
            double[] moved = point.clone();
            for (int axis = 0; axis < point.length; axis++) {
                moved[axis] += (corner >> axis & 1) == 0 ? reach : -reach;
            }
            lowest = Math.min(lowest, lookUp(cells, moved));
        }
        return lowest;
    }

    @Test
    void eachFaultNamesItsRowAndColumn() {
        assertThatThrownBy(() -> convert("x_from,x_to,limit_mw", "5,1,100", "1,two,100", "2,3,", "4,4,1"))
                .hasMessageContainingAll(
                        "t.csv, row 2, column x_to: 1 is below x_from, which is 5",
                        "t.csv, row 3, column x_to: \"two\" is not a number",
                        "t.csv, row 4, column limit_mw: this cell must not be empty",
                        "t.csv, row 5, column x_to: 4 is the same as x_from");
        assertThatThrownBy(() -> convert("x_from,limit", "1,2"))
                .hasMessageContainingAll(
                        "column x_to: this column is required", "column limit_mw: this column is required");
        assertThatThrownBy(() -> convert("x_from,x_to,limit_mw")).hasMessageContaining("no rows");
    }
}
