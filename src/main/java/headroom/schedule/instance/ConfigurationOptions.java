package headroom.schedule.instance;

import java.util.List;

/** The configurations that a model may choose among. */
public interface ConfigurationOptions {
    List<Configuration> at(int t, int h);
}
