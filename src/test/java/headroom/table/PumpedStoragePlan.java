package headroom.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The plan of the sample pumped-storage, as docs/real-plants.md works it out by hand. No solver made these figures. */
public final class PumpedStoragePlan {
    public static final double COST = 17_908.16;
    public static final List<String> TIMES =
            Stream.of(5, 6, 7, 8).map("2027-03-01T0%d:00-05:00"::formatted).toList();

    /** 50 MW, under a head of 199.85 − 74.7 m. */
    private static final double LAST_M3S = 50 * 125 / 125.15;

    private PumpedStoragePlan() {}

    /** The lines of each of its files, without the header. A line has the id, and then the figures, of one step. */
    private static Map<String, List<String>> lines() {
        return Map.of(
                "units",
                        List.of(
                                "DAM_1,1,40.224,40",
                                "DAM_1,1,119.712,120",
                                "DAM_1,1,148.74,150",
                                "DAM_1,1,50," + LAST_M3S,
                                "PEAK_1,0,0,0",
                                "PEAK_1,0,0,0",
                                "PEAK_1,1,40,40",
                                "PEAK_1,0,0,0"),
                "links", List.of("HILLS_CITY,-9.776", "HILLS_CITY,119.712", "HILLS_CITY,188.74", "HILLS_CITY,0"),
                "spillways", List.of("GATE,0", "GATE,0", "GATE,0", "GATE," + (70 - LAST_M3S)),
                "reservoirs",
                        List.of(
                                "LAKE,200.2,2.872",
                                "LAKE,200,2.8",
                                "LAKE,199.9,2.764",
                                "LAKE,199.8,2.728",
                                "UPPER,325.5,0.216",
                                "UPPER,325.5,0.216",
                                "UPPER,324.5,0.072",
                                "UPPER,325.5,0.216"),
                "resources",
                        List.of(
                                "IMPORT,129.776",
                                "IMPORT,80.288",
                                "IMPORT,200",
                                "IMPORT,110",
                                "GAS,0",
                                "GAS,0",
                                "GAS,41.26",
                                "GAS,0"),
                "pumps", List.of("PEAK_PUMP,40,50", "PEAK_PUMP,0,0", "PEAK_PUMP,0,0", "PEAK_PUMP,40,50"),
                "batteries", List.of("BATTERY,-20,20", "BATTERY,0,20", "BATTERY,20,0", "BATTERY,-10,8"));
    }

    /** A folder such as {@code schedule} writes, with no summary. */
    public static Path writeIn(Path parent) throws IOException {
        Path folder = Files.createDirectories(parent.resolve("by-hand"));
        for (Map.Entry<String, List<String>> file : lines().entrySet()) {
            List<String> text = new ArrayList<>(
                    List.of(String.join(",", PlanSchema.of(file.getKey()).columnNames())));
            file.getValue().forEach(line -> text.add(TIMES.get((text.size() - 1) % TIMES.size()) + "," + line));
            Files.write(folder.resolve(file.getKey() + ".csv"), text);
        }
        return folder;
    }
}
