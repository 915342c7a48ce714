package headroom.study;

import java.util.Map;

/**
 * The electrical data of an imported network, and where the study's equipment meets it.
 *
 * @param data the network as XIIDM, compressed with gzip and written in Base64; empty if the study has none
 * @param generators the network's generator for each unit: the one that it names, or else its own id
 * @param buses the bus of each resource, pump and battery that has one
 */
public record StoredNetwork(String data, Map<String, String> generators, Map<String, String> buses) {
    public static final StoredNetwork NONE = new StoredNetwork("", Map.of(), Map.of());

    public boolean isEmpty() {
        return data.isEmpty();
    }
}
