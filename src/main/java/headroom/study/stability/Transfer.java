package headroom.study.stability;

import java.util.List;

/**
 * A flow whose limit is sought, and the way in which it is raised.
 *
 * @param forward links and branches whose flow counts as it is measured
 * @param backward those whose flow counts with its sign changed
 * @param source plants and units that raise their output
 * @param sink plants and units that lower theirs
 * @param sinkZones zones whose load rises, if there is no {@code sink}
 */
public record Transfer(
        String id,
        List<String> forward,
        List<String> backward,
        List<String> source,
        List<String> sink,
        List<String> sinkZones,
        double minMw,
        double maxMw,
        double toleranceMw) {}
