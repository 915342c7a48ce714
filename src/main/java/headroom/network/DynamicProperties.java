package headroom.network;

import com.powsybl.iidm.network.Identifiable;
import java.util.stream.Stream;

/** What only a stability simulator needs of a RAW file. It is kept in the network, so that it is stored too. */
public final class DynamicProperties {
    /** Of the network. */
    public static final String FREQUENCY_HZ = "headroom.hz";

    /** Of a generator: its source impedance, per unit on its own base. */
    public static final String SOURCE_R = "headroom.zr";

    public static final String SOURCE_X = "headroom.zx";

    private DynamicProperties() {}

    public static void copy(Identifiable<?> source, Identifiable<?> copy) {
        Stream.of(FREQUENCY_HZ, SOURCE_R, SOURCE_X)
                .filter(source::hasProperty)
                .forEach(name -> copy.setProperty(name, source.getProperty(name)));
    }

    /** NaN if the network's file did not say. */
    public static double number(Identifiable<?> element, String name) {
        return Double.parseDouble(element.getProperty(name, "NaN"));
    }
}
