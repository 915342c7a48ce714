package headroom.risk;

import headroom.message.UserException;

/**
 * When a run ends, and the target against which it is read.
 *
 * @param samples the most to draw
 * @param precision end once the intervals of LOLE, LOLH and EUE reach no further than this share of their values; 0 for never
 * @param targetLoleDays over the period
 */
public record RiskGoal(int samples, double precision, double targetLoleDays) {
    public static final int DEFAULT_SAMPLES = 100;
    public static final int DEFAULT_SAMPLES_UNTIL = 100_000;
    public static final double DEFAULT_TARGET_DAYS = 0.1;
    private static final int MOST_SAMPLES = 1_000_000;

    /** @throws UserException for a figure that is out of range */
    public RiskGoal {
        requireSamples(samples);
        requireTarget(targetLoleDays);
    }

    public static RiskGoal of(int samples) {
        return new RiskGoal(samples, 0, DEFAULT_TARGET_DAYS);
    }

    public static int requireSamples(double samples) {
        if (samples < 1 || samples > MOST_SAMPLES || samples != Math.rint(samples)) {
            throw new UserException("risk.badSamples", samples, MOST_SAMPLES);
        }
        return (int) samples;
    }

    public static double requirePrecision(double share) {
        if (!(share > 0 && share < 1)) {
            throw new UserException("risk.badPrecision", 100 * share);
        }
        return share;
    }

    public static double requireTarget(double days) {
        if (!(days >= 0 && Double.isFinite(days))) {
            throw new UserException("risk.badTarget", days);
        }
        return days;
    }
}
