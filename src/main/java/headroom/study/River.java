package headroom.study;

import java.util.List;

/**
 * Carries water, with a delay, to the reservoir {@code to}; if that is empty, out of the study.
 *
 * @param minM3s like its maximum and its ramp, on all that enters it
 * @param pastFlows what entered it before the first step, where that was not the steady {@code pastM3s}
 */
public record River(
        String id,
        String to,
        Hydrograph hydrograph,
        double pastM3s,
        List<InitialState.PastFlow> pastFlows,
        Value minM3s,
        Value maxM3s,
        Value rampM3sPerHour) {}
