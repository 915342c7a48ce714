package headroom.simulation.adapter;

import headroom.message.UserException;
import headroom.simulation.SimulatorInput;
import headroom.simulation.SwingCurves;

/** Runs one kind of simulator. Any thread. */
public interface SimulatorAdapter {
    /**
     * @throws UserException if the simulator fails, or its output cannot be read
     * @throws java.util.concurrent.CancellationException after a stop
     */
    SwingCurves simulate(SimulatorInput input, RunFolder folder);
}
