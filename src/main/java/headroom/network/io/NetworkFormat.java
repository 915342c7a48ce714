package headroom.network.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of network file, told by the end of their names. Using it loads no part of PowSyBl. */
public enum NetworkFormat {
    RAW(".raw"),
    MATPOWER(".m"),
    CGMES(".zip"),
    XIIDM(".xiidm .iidm .xml");

    private final String extensions;

    NetworkFormat(String extensions) {
        this.extensions = extensions;
    }

    public static Optional<NetworkFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> format.extensions().stream().anyMatch(name::endsWith))
                .findFirst();
    }

    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }
}
