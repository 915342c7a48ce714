package headroom.milp;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The C interface of the HiGHS library that OR-Tools ships. OR-Tools' own wrapper of it cannot be interrupted, keeps no
 * basis between solves and gives wrong duals.
 */
interface HighsApi extends Library {
    /** Called during a solve. Writing 1 at the start of {@code dataIn} stops it. */
    interface Interrupt extends Callback {
        void invoke(int kind, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
    }

    Pointer create();

    void destroy(Pointer highs);

    int setBoolOptionValue(Pointer highs, String option, int value);

    int setIntOptionValue(Pointer highs, String option, int value);

    int setDoubleOptionValue(Pointer highs, String option, double value);

    int setStringOptionValue(Pointer highs, String option, String value);

    int setCallback(Pointer highs, Interrupt callback, @Nullable Pointer userData);

    int startCallback(Pointer highs, int kind);

    int addCols(
            Pointer highs,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int entries,
            int[] starts,
            int[] rows,
            double[] values);

    int addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entries,
            int[] starts,
            int[] columns,
            double[] values);

    int changeColsBoundsBySet(Pointer highs, int count, int[] columns, double[] lower, double[] upper);

    int changeRowBounds(Pointer highs, int row, double lower, double upper);

    int changeColIntegrality(Pointer highs, int column, int kind);

    int changeObjectiveOffset(Pointer highs, double offset);

    int clearSolver(Pointer highs);

    int zeroAllClocks(Pointer highs);

    int run(Pointer highs);

    int getModelStatus(Pointer highs);

    int getSolution(
            Pointer highs,
            double[] values,
            double @Nullable [] reducedCosts,
            double @Nullable [] activities,
            double @Nullable [] duals);

    double getObjectiveValue(Pointer highs);

    int getDoubleInfoValue(Pointer highs, String name, double[] value);

    int getIntInfoValue(Pointer highs, String name, int[] value);
}
