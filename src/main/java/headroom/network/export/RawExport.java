package headroom.network.export;

import headroom.expression.Interval;
import headroom.network.export.SolvedGrid.SolvedBranch;
import headroom.network.export.SolvedGrid.SolvedBus;
import headroom.network.export.SolvedGrid.SolvedMachine;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** Writes a solved grid as a PSS/E RAW file of version 33. PowSyBl's own writer would give buses and machines new numbers. */
public final class RawExport {
    private static final String EMPTY_SECTIONS =
            "AREA,TWO-TERMINAL DC,VSC DC LINE,IMPEDANCE CORRECTION,MULTI-TERMINAL DC,"
                    + "MULTI-SECTION LINE,ZONE,INTER-AREA TRANSFER,OWNER,FACTS DEVICE,SWITCHED SHUNT,GNE,INDUCTION MACHINE";
    private static final int NAME_LETTERS = 12;
    private static final double UNBOUNDED = 99_999;
    private static final MathContext DIGITS = new MathContext(10);

    private final StringBuilder text = new StringBuilder();

    private RawExport() {}

    public static String text(SolvedGrid grid) {
        RawExport raw = new RawExport();
        raw.line(0, SolvedGrid.BASE_MVA, 33, 0, 1, grid.frequencyHz());
        raw.text.append("A solved case, written by Headroom\n\n");
        Set<Integer> generating =
                grid.runningMachines().stream().map(SolvedMachine::bus).collect(Collectors.toSet());
        Map<Integer, Double> busPu = grid.buses().stream().collect(Collectors.toMap(SolvedBus::number, SolvedBus::pu));
        for (SolvedBus bus : grid.buses()) {
            int type = bus.slack() ? 3 : generating.contains(bus.number()) ? 2 : 1;
            raw.line(bus.number(), bus.id(), bus.kv(), type, 1, 1, 1, bus.pu(), bus.angleDeg(), 1.1, 0.9, 1.1, 0.9);
        }
        raw.end("BUS");
        grid.loads()
                .forEach(load ->
                        raw.line(load.bus(), load.number(), 1, 1, 1, load.mw(), load.mvar(), 0, 0, 0, 0, 1, 1, 0));
        raw.end("LOAD");
        grid.buses().stream()
                .filter(bus -> bus.shuntMw() != 0 || bus.shuntMvar() != 0)
                .forEach(bus -> raw.line(bus.number(), "1", 1, bus.shuntMw(), bus.shuntMvar()));
        raw.end("FIXED SHUNT");
        for (SolvedMachine machine : grid.machines()) {
            Optional.ofNullable(busPu.get(machine.bus())).ifPresent(pu -> raw.machine(machine, pu));
        }
        raw.end("GENERATOR");
        grid.branches().stream().filter(branch -> !branch.transformer()).forEach(raw::branch);
        raw.end("BRANCH");
        grid.branches().stream().filter(SolvedBranch::transformer).forEach(raw::transformer);
        raw.end("TRANSFORMER");
        Stream.of(EMPTY_SECTIONS.split(",", -1)).forEach(raw::end);
        return raw.text.append("Q\n").toString();
    }

    /** It holds its own bus at the solved voltage, so that any program finds the same solution. */
    private void machine(SolvedMachine machine, double pu) {
        Interval mvar = machine.rangeMvar().hull(Interval.of(machine.mvar()));
        line(
                machine.bus(),
                machine.number(),
                machine.mw(),
                machine.mvar(),
                bounded(mvar.high()),
                bounded(mvar.low()),
                pu,
                0,
                orElse(machine.baseMva(), SolvedGrid.BASE_MVA),
                orElse(machine.sourceResistancePu(), 0),
                orElse(machine.sourceReactancePu(), 1),
                0,
                0,
                1,
                machine.running() ? 1 : 0,
                100,
                bounded(machine.rangeMw().high()),
                bounded(machine.rangeMw().low()),
                1,
                1);
    }

    private void branch(SolvedBranch line) {
        Complex from = line.fromShuntPu();
        Complex to = line.toShuntPu();
        double charging = Math.max(0, Math.min(from.getImaginary(), to.getImaginary()));
        line(
                line.from(),
                line.to(),
                line.circuit(),
                line.impedancePu().getReal(),
                line.impedancePu().getImaginary(),
                2 * charging,
                0,
                0,
                0,
                from.getReal(),
                from.getImaginary() - charging,
                to.getReal(),
                to.getImaginary() - charging,
                1,
                1,
                0,
                1,
                1);
    }

    private void transformer(SolvedBranch branch) {
        Complex magnetising = branch.fromShuntPu();
        line(
                branch.from(),
                branch.to(),
                0,
                branch.circuit(),
                1,
                1,
                1,
                magnetising.getReal(),
                magnetising.getImaginary(),
                2,
                " ",
                1,
                1,
                1);
        line(branch.impedancePu().getReal(), branch.impedancePu().getImaginary(), SolvedGrid.BASE_MVA);
        line(branch.ratio(), 0, branch.shiftDeg(), 0, 0, 0, 0, 0, 1.1, 0.9, 1.1, 0.9, 33, 0, 0, 0, 0);
        line(1, 0);
    }

    private void end(String section) {
        text.append("0 / END OF ").append(section).append(" DATA\n");
    }

    private void line(Object... fields) {
        text.append(Stream.of(fields).map(RawExport::field).collect(Collectors.joining(",", "", "\n")));
    }

    private static String field(Object value) {
        if (value instanceof String name) {
            String plain = name.replaceAll("[^\\w &@*-]", "_");
            return "'" + plain.substring(0, Math.min(plain.length(), NAME_LETTERS)) + "'";
        }
        return value instanceof Double number
                ? new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    private static double bounded(double value) {
        return Math.max(-UNBOUNDED, Math.min(UNBOUNDED, value));
    }

    private static double orElse(double value, double psseDefault) {
        return Double.isNaN(value) ? psseDefault : value;
    }
}
