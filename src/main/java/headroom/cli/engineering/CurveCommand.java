package headroom.cli.engineering;

import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.engineering.curve.CurveFile;
import headroom.engineering.curve.EfficiencyCurve;
import headroom.engineering.curve.UnitCurve;
import headroom.engineering.curve.WaterSplit;
import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.files.EngineerFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the vertices of efficiency curves, or a plant's least-water split, as CSV. */
@Command(name = "curve")
public final class CurveCommand extends Subcommand {
    private static final int MOST_UNITS = 100;

    @Parameters(paramLabel = "FILE", descriptionKey = "curveFile")
    private Path file;

    @Option(names = "--head", paramLabel = "M", required = true, descriptionKey = "curveHead")
    private double headM;

    @Option(names = "--min-m3s", paramLabel = "M3S")
    private @Nullable Double minM3s;

    @Option(names = "--max-m3s", paramLabel = "M3S")
    private @Nullable Double maxM3s;

    @Option(names = "--split", paramLabel = "MW", descriptionKey = "curveSplit")
    private @Nullable Double splitMw;

    @Option(names = "--units", paramLabel = "N", descriptionKey = "curveUnits")
    private int copies = 1;

    @Override
    public Integer call() {
        OptionValues.requirePositive("--head", headM);
        CurveFile loaded = EngineerFiles.curves(file);
        loaded.warnings().forEach(terminal::warn);
        List<EfficiencyCurve> read = loaded.curves();
        if (copies < 1 || (long) copies * read.size() > MOST_UNITS) {
            throw new UserException(
                    "cli.badOption", "--units", Integer.toString(copies), Message.of("curve.unitCount", MOST_UNITS));
        }
        Map<String, UnitCurve> units = new LinkedHashMap<>();
        for (EfficiencyCurve curve : read) {
            UnitCurve unit = UnitCurve.of(curve, headM, given(minM3s), given(maxM3s));
            String name = curve.unit().isEmpty() ? "UNIT" : curve.unit();
            IntStream.rangeClosed(1, copies).forEach(i -> units.put(copies == 1 ? name : name + "_" + i, unit));
        }
        terminal.out().print(EngineerFiles.csv(splitMw == null ? vertices(units) : split(units, splitMw)));
        return DONE;
    }

    private static List<List<String>> vertices(Map<String, UnitCurve> units) {
        List<List<String>> rows = new ArrayList<>();
        units.forEach((name, unit) -> {
            UnitCurve.Deviation error = unit.largestError();
            Map<String, String> cells = new LinkedHashMap<>(Map.of("id", name));
            cells.putAll(unit.vertices().cells());
            cells.put("largest_error_mw", rounded(error.mw()));
            cells.put("error_at_m3s", rounded(error.m3s()));
            if (rows.isEmpty()) {
                rows.add(List.copyOf(cells.keySet()));
            }
            rows.add(List.copyOf(cells.values()));
        });
        return rows;
    }

    private List<List<String>> split(Map<String, UnitCurve> units, double mw) {
        OptionValues.requirePositive("--split", mw);
        List<WaterSplit.Share> shares = WaterSplit.of(List.copyOf(units.values()), m3s -> 1, mw);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "mw", "m3s")));
        for (String name : units.keySet()) {
            WaterSplit.Share share = shares.get(rows.size() - 1);
            rows.add(List.of(name, rounded(share.mw()), rounded(share.m3s())));
        }
        double m3s = shares.stream().mapToDouble(WaterSplit.Share::m3s).sum();
        terminal.say("curve.total", mw, m3s);
        return rows;
    }

    private static OptionalDouble given(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static String rounded(double value) {
        return Printer.number(Math.rint(value * 1e3) / 1e3 + 0.0);
    }
}
