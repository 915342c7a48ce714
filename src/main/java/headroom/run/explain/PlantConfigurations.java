package headroom.run.explain;

import headroom.schedule.instance.ConfigurationGenerator;
import headroom.study.Period;
import headroom.study.Plant;
import headroom.study.Study;
import headroom.study.Unit;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.util.List;

/** The configurations that a user can choose among. Any thread. */
public final class PlantConfigurations {
    private PlantConfigurations() {}

    /** Those that Algorithm 1 gives a plant over the study's steps and that outages allow at one of them, smallest first. */
    public static List<List<Unit>> at(Study study, Plant plant, Period step) {
        return ConfigurationGenerator.at(Horizon.of(study), plant, StepState.of(study, step));
    }
}
