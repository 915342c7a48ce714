package headroom.network;

import headroom.run.files.NetworkFiles;
import headroom.table.Sketch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A network written in a test, on a base of 100 MVA. Bus 1 is the slack bus, and a generator holds 1 per unit. */
public final class SmallGrid {
    private final Map<Integer, String> loads = new TreeMap<>();
    private final Map<Integer, Integer> areas = new HashMap<>();
    private final Set<Integer> generating = new HashSet<>();
    private final StringBuilder generators = new StringBuilder();
    private final StringBuilder branches = new StringBuilder();
    private final StringBuilder dcLines = new StringBuilder();

    /**
     * Three lossless lines of 0.02 per unit. Buses 1 and 2 have 400 MW each, and bus 3 takes the load at a held voltage. Two
     * thirds of a plant's output take the direct line. Only the line from 1 to 3 has a rating.
     */
    public static SmallGrid triangle(double firstMw, double secondMw, double ratingMva) {
        return new SmallGrid()
                .generator(1, firstMw, 400, 999)
                .generator(2, secondMw, 400, 999)
                .generator(3, 0, 0, 999)
                .load(3, firstMw + secondMw, 0)
                .line(1, 2, 0.02, 0)
                .line(1, 3, 0.02, ratingMva)
                .line(2, 3, 0.02, 0);
    }

    public SmallGrid load(int bus, double mw, double mvar) {
        loads.put(bus, mw + " " + mvar);
        return this;
    }

    public SmallGrid area(int bus, int area) {
        areas.put(bus, area);
        return this;
    }

    public SmallGrid generator(int bus, double mw, double maxMw, double maxMvar) {
        generating.add(bus);
        generators.append(words(bus, mw, 0, maxMvar, -maxMvar, 1, 100, 1, maxMw, 0));
        return this;
    }

    public SmallGrid line(int from, int to, double reactancePu, double ratingMva) {
        return line(from, to, 0, reactancePu, ratingMva, true);
    }

    /** Its emergency rating is half as much again. */
    public SmallGrid line(int from, int to, double resistancePu, double reactancePu, double ratingMva, boolean closed) {
        loads.putIfAbsent(from, "0 0");
        loads.putIfAbsent(to, "0 0");
        branches.append(words(
                from,
                to,
                resistancePu,
                reactancePu,
                0,
                ratingMva,
                1.5 * ratingMva,
                1.5 * ratingMva,
                0,
                0,
                closed ? 1 : 0));
        return this;
    }

    public SmallGrid dcLine(int from, int to, double mw) {
        dcLines.append(words(from, to, 1, mw, mw, 0, 0, 1, 1, -500, 500, -999, 999, -999, 999, 0, 0));
        return this;
    }

    public Path writeIn(Path folder) {
        StringBuilder buses = new StringBuilder();
        loads.forEach((bus, load) -> buses.append(words(
                bus,
                bus == 1 ? 3 : generating.contains(bus) ? 2 : 1,
                load,
                0,
                0,
                areas.getOrDefault(bus, 1),
                1,
                0,
                230,
                1,
                1.05,
                0.95)));
        String text = "function mpc = grid\nmpc.version = '2';\nmpc.baseMVA = 100;\nmpc.bus = [\n" + buses
                + "];\nmpc.gen = [\n" + generators + "];\nmpc.branch = [\n" + branches + "];\n"
                + (dcLines.isEmpty() ? "" : "mpc.dcline = [\n" + dcLines + "];\n");
        try {
            return Files.writeString(folder.resolve("grid.m"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its study, with one step at the sketches' first hour. */
    public Sketch sketch(Path folder) {
        return Sketch.of(NetworkFiles.tables(writeIn(folder)))
                .setting("time_zone", "America/Toronto")
                .replace("steps", "start,minutes,count", "@0,60,1");
    }

    private static String words(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" ", "", ";\n"));
    }
}
