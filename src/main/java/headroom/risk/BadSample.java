package headroom.risk;

import headroom.study.Period;
import java.util.List;

/**
 * One of the samples with the most unserved energy, before any action.
 *
 * @param number counted from 1
 * @param weatherYear empty if the study has none
 * @param worstHour that of its largest deficit
 * @param failed what is broken down in that hour
 */
public record BadSample(
        int number,
        String weatherYear,
        double shortHours,
        double unservedMwh,
        Period worstHour,
        double worstMw,
        List<String> failed) {}
