package headroom.network.io;

import headroom.message.Message;
import java.util.List;

/**
 * What a study's tables take from a canonical network, in plain values.
 *
 * @param text the whole network, as a study stores it
 * @param notes what the user should know of the reading
 */
public record NetworkOutline(
        List<OutlineBus> buses,
        List<OutlineBranch> branches,
        List<OutlineGenerator> generators,
        List<OutlineDcLine> dcLines,
        String text,
        List<Message> notes) {

    /**
     * A voltage bound is NaN where there is none.
     *
     * @param region the file's own zone, or its geographical region
     * @param otherMw what batteries and lines to other networks give
     */
    public record OutlineBus(
            String id,
            String name,
            String station,
            String area,
            String region,
            boolean star,
            double minPu,
            double maxPu,
            double loadMw,
            double otherMw) {}

    /**
     * A rating is infinite where there is none.
     *
     * @param electrical its impedances and ratio, only to be compared
     */
    public record OutlineBranch(
            String id,
            String from,
            String to,
            boolean transformer,
            boolean inService,
            double normalMva,
            double emergencyMva,
            List<Double> electrical) {}

    /** @param maxMw NaN if the file gives none */
    public record OutlineGenerator(
            String id,
            String name,
            String bus,
            boolean running,
            double mw,
            double minMw,
            double maxMw,
            double ratedMva) {}

    public record OutlineDcLine(
            String id, String from, String to, boolean inService, double minMw, double maxMw, double loss) {}
}
