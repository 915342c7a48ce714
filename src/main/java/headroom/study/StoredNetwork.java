package headroom.study;

import headroom.table.Table;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The electrical data of an imported network, and where the study's equipment meets it.
 *
 * @param data the network as XIIDM, compressed with gzip and written in Base64; empty if the study has none
 * @param generators the network's generator for each unit: the one that it names, or else its own id
 * @param buses the bus of each resource, pump and battery that has one
 */
public record StoredNetwork(String data, Map<String, String> generators, Map<String, String> buses) {
    public static final StoredNetwork NONE = new StoredNetwork("", Map.of(), Map.of());

    /** The parts of the table {@code network}, joined in the order of their numbers. */
    public static String dataOf(Table parts) {
        return parts.rows().stream()
                .sorted(Comparator.comparingDouble(row -> NumberUtils.toDouble(row.get("part"))))
                .map(row -> row.get("data"))
                .collect(Collectors.joining());
    }

    public boolean isEmpty() {
        return data.isEmpty();
    }
}
