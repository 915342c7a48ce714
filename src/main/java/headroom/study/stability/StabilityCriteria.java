package headroom.study.stability;

import java.io.Serializable;

/**
 * How long one type of study is simulated, and what counts as stable in it. A bound that is not judged is infinite.
 *
 * @param maxAngleDeg between the rotors of any two machines
 * @param recoverySeconds after the last event, before which voltages are not judged
 * @param nominalHz 0 to take that of the network's file
 */
public record StabilityCriteria(
        String id,
        double seconds,
        double stepSeconds,
        double maxAngleDeg,
        double minPu,
        double maxPu,
        double recoverySeconds,
        double minHz,
        double maxHz,
        double nominalHz)
        implements Serializable {
    public static final StabilityCriteria DEFAULT = new StabilityCriteria(
            "",
            10,
            0.01,
            180,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            1,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            0);

    public boolean judgesVoltage() {
        return Double.isFinite(minPu) || Double.isFinite(maxPu);
    }

    public boolean judgesFrequency() {
        return Double.isFinite(minHz) || Double.isFinite(maxHz);
    }
}
