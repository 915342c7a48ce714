package headroom.network.flow;

import com.powsybl.openloadflow.ac.equations.AcEquationType;
import com.powsybl.openloadflow.ac.equations.AcVariableType;
import com.powsybl.openloadflow.equations.Equation;
import com.powsybl.openloadflow.equations.EquationSystem;
import com.powsybl.openloadflow.equations.EquationTerm;
import com.powsybl.openloadflow.equations.Quantity;
import com.powsybl.openloadflow.equations.Variable;
import com.powsybl.openloadflow.network.LfBus;
import com.powsybl.openloadflow.util.Evaluable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The power flow's equations to first order, around the state in which an area now stands. In per unit. One thread. */
final class Linearisation {
    /** The slope of one quantity against each state variable that it depends on. */
    record Gradient(int[] variables, double[] slopes) {
        double change(double[] state) {
            double sum = 0;
            for (int i = 0; i < variables.length; i++) {
                sum += slopes[i] * state[variables[i]];
            }
            return sum;
        }
    }

    private final SynchronousArea area;
    private final EquationSystem<AcVariableType, AcEquationType> equations;
    private final int size;

    Linearisation(SynchronousArea area) {
        this.area = area;
        equations = area.context.getEquationSystem();
        size = equations.getIndex().getSortedEquationsToSolve().size();
    }

    /** Of a branch's active or reactive flow at one end. */
    static Gradient gradient(Evaluable flow) {
        return flow instanceof EquationTerm<?, ?> term ? gradient(term) : new Gradient(new int[0], new double[0]);
    }

    /** No injections yet. */
    double[] injections() {
        return new double[size];
    }

    /** The slack bus takes up any active power, and a bus that holds its voltage any reactive power. */
    void inject(double[] injections, LfBus bus, double activePu, double reactivePu) {
        equation(bus, AcEquationType.BUS_TARGET_P).ifPresent(column -> injections[column] += activePu);
        equation(bus, AcEquationType.BUS_TARGET_Q).ifPresent(column -> injections[column] += reactivePu);
    }

    /** How the state variables move. It writes over the injections. */
    double[] stateChange(double[] injections) {
        area.context.getJacobianMatrix().solveTransposed(injections);
        return injections;
    }

    int voltageVariable(LfBus bus) {
        return equations.getVariable(bus.getNum(), AcVariableType.BUS_V).getRow();
    }

    int angleVariable(LfBus bus) {
        return equations.getVariable(bus.getNum(), AcVariableType.BUS_PHI).getRow();
    }

    /** For every bus at once, by the adjoint equations. */
    Map<String, Double> injectionFactors(String branch) {
        Gradient flow = gradient(area.network.getBranchById(branch).getP1());
        double[] adjoint = new double[size];
        for (int i = 0; i < flow.variables.length; i++) {
            adjoint[flow.variables[i]] += flow.slopes[i];
        }
        area.context.getJacobianMatrix().solve(adjoint);
        return area.network.getBuses().stream()
                .filter(bus -> !bus.isDisabled())
                .collect(Collectors.toMap(
                        LfBus::getId,
                        bus -> equation(bus, AcEquationType.BUS_TARGET_P)
                                .map(column -> adjoint[column])
                                .orElse(0.0)));
    }

    private Optional<Integer> equation(LfBus bus, AcEquationType type) {
        return equations
                .getEquation(bus.getNum(), type)
                .filter(Equation::isActive)
                .map(Equation::getColumn);
    }

    private static <V extends Enum<V> & Quantity> Gradient gradient(EquationTerm<V, ?> term) {
        List<Variable<V>> variables =
                term.getVariables().stream().filter(each -> each.getRow() >= 0).toList();
        return new Gradient(
                variables.stream().mapToInt(Variable::getRow).toArray(),
                variables.stream().mapToDouble(term::der).toArray());
    }
}
