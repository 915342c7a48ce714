package headroom.network.io;

import com.powsybl.iidm.network.ApparentPowerLimitsAdder;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.OperationalLimitsGroup;
import com.powsybl.iidm.network.Terminal;
import java.util.Comparator;
import java.util.Optional;

/** A branch's ratings in MVA. One that it lacks is infinite. */
record Ratings(double normalMva, double emergencyMva) {
    private static final double NONE = Double.POSITIVE_INFINITY;
    /** PowSyBl needs a duration, and no result depends on it. */
    private static final int EMERGENCY_SECONDS = 900;

    /** Files write 0 for none. An emergency rating means nothing without a normal one, or below it. */
    Ratings {
        normalMva = normalMva > 0 && normalMva < Float.MAX_VALUE ? normalMva : NONE;
        emergencyMva = emergencyMva >= normalMva && emergencyMva < Float.MAX_VALUE ? emergencyMva : NONE;
    }

    static Ratings of(Branch<?> branch) {
        Ratings one = of(branch.getSelectedOperationalLimitsGroup1(), branch.getTerminal1());
        return one.lower(of(branch.getSelectedOperationalLimitsGroup2(), branch.getTerminal2()));
    }

    /** The lowest of the limits in MVA, in MW, and in amperes at nominal voltage. */
    static Ratings of(Optional<OperationalLimitsGroup> limits, Terminal terminal) {
        double mvaPerAmpere = Math.sqrt(3) * terminal.getVoltageLevel().getNominalV() / 1000;
        return scaled(limits.flatMap(OperationalLimitsGroup::getApparentPowerLimits), 1)
                .lower(scaled(limits.flatMap(OperationalLimitsGroup::getActivePowerLimits), 1))
                .lower(scaled(limits.flatMap(OperationalLimitsGroup::getCurrentLimits), mvaPerAmpere));
    }

    void putOn(Branch<?> branch) {
        if (normalMva < NONE) {
            putOn(branch.getOrCreateSelectedOperationalLimitsGroup1());
            putOn(branch.getOrCreateSelectedOperationalLimitsGroup2());
        }
    }

    /** In place of any limit in amperes. */
    void putOn(OperationalLimitsGroup limits) {
        limits.removeCurrentLimits();
        if (normalMva < NONE) {
            ApparentPowerLimitsAdder adder = limits.newApparentPowerLimits().setPermanentLimit(normalMva);
            if (emergencyMva < NONE) {
                adder.beginTemporaryLimit()
                        .setName("emergency")
                        .setAcceptableDuration(EMERGENCY_SECONDS)
                        .setValue(emergencyMva)
                        .endTemporaryLimit();
            }
            adder.add();
        }
    }

    /** The emergency rating is the temporary limit that may last longest. */
    private static Ratings scaled(Optional<? extends LoadingLimits> limits, double mvaPerUnit) {
        return limits.map(own -> new Ratings(
                        own.getPermanentLimit() * mvaPerUnit,
                        own.getTemporaryLimits().stream()
                                .max(Comparator.comparingInt(LoadingLimits.TemporaryLimit::getAcceptableDuration))
                                .map(limit -> limit.getValue() * mvaPerUnit)
                                .orElse(NONE)))
                .orElse(new Ratings(NONE, NONE));
    }

    /** A limit with no emergency value holds in an emergency too. */
    private Ratings lower(Ratings other) {
        boolean any = emergencyMva < NONE || other.emergencyMva < NONE;
        return new Ratings(
                Math.min(normalMva, other.normalMva), any ? Math.min(highestMva(), other.highestMva()) : NONE);
    }

    private double highestMva() {
        return emergencyMva < NONE ? emergencyMva : normalMva;
    }
}
