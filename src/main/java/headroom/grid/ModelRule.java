package headroom.grid;

import headroom.result.Violation.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/**
 * A rule that writes its own rows. A class that implements {@link GridRule} or {@code ScheduleRule} and carries
 * {@code @AutoService} is in every model: no list of the rules has to be kept. A rule has no state.
 */
public interface ModelRule {
    /** The label of its rows; the first, if it has several. */
    Rule label();

    /** In the order of their labels, so that a model is the same on every run. */
    static <T extends ModelRule> List<T> all(Class<T> kind) {
        List<T> rules = ServiceLoader.load(kind, kind.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(ModelRule::label))
                .toList();
        if (rules.isEmpty()) {
            throw new IllegalStateException(
                    "no " + kind.getSimpleName() + " is listed: build with annotation processing");
        }
        return rules;
    }
}
