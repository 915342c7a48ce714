package headroom.network.export;

import headroom.expression.Interval;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The energised part of a network after a power flow, with the numbers and ids that PSS/E files know it by. Impedances and
 * admittances are per unit on {@link #BASE_MVA} and the buses' nominal voltages.
 *
 * @param frequencyHz NaN if the network's file does not say
 * @param machines those that are stopped too, even if their bus is dead
 * @param branches the lines, and then the transformers
 */
public record SolvedGrid(
        double frequencyHz,
        List<SolvedBus> buses,
        List<SolvedLoad> loads,
        List<SolvedMachine> machines,
        List<SolvedBranch> branches) {
    public static final double BASE_MVA = 100;

    /** @param shuntMvar at 1 pu, and positive for a capacitor */
    public record SolvedBus(
            String id,
            int number,
            double kv,
            boolean slack,
            double pu,
            double angleDeg,
            double shuntMw,
            double shuntMvar) {}

    public record SolvedLoad(int bus, String number, double mw, double mvar) {}

    /**
     * @param number its PSS/E machine id
     * @param baseMva NaN, like its source impedance on that base, if the network's file does not say
     */
    public record SolvedMachine(
            String id,
            int bus,
            String number,
            boolean running,
            double mw,
            double mvar,
            Interval rangeMw,
            Interval rangeMvar,
            double baseMva,
            double sourceResistancePu,
            double sourceReactancePu) {
        public SolvedMachine numbered(String other) {
            return new SolvedMachine(
                    id,
                    bus,
                    other,
                    running,
                    mw,
                    mvar,
                    rangeMw,
                    rangeMvar,
                    baseMva,
                    sourceResistancePu,
                    sourceReactancePu);
        }
    }

    /**
     * From its first bus, it has a shunt, an ideal transformer, its impedance and another shunt.
     *
     * @param ratio of the first bus's voltage to that behind the ideal transformer
     * @param shiftDeg by which the first bus's voltage leads that one
     */
    public record SolvedBranch(
            String id,
            int from,
            int to,
            String circuit,
            boolean transformer,
            Complex impedancePu,
            Complex fromShuntPu,
            Complex toShuntPu,
            double ratio,
            double shiftDeg) {}

    public List<SolvedMachine> runningMachines() {
        return machines.stream().filter(SolvedMachine::running).toList();
    }

    public SolvedGrid withFrequency(double hz) {
        return new SolvedGrid(hz, buses, loads, machines, branches);
    }
}
