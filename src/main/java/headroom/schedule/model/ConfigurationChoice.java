package headroom.schedule.model;

import headroom.expression.Interval;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.schedule.instance.Configuration;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The configurations that a plant may take at one step in a model.
 *
 * @param shares for each, a form that is 1 if it is taken and 0 if not
 */
public record ConfigurationChoice(List<Configuration> configurations, List<Linear> shares) {
    public static ConfigurationChoice fixed(Configuration configuration) {
        return new ConfigurationChoice(List.of(configuration), List.of(Linear.constant(1)));
    }

    public static ConfigurationChoice among(List<Configuration> configurations, IntSupplier variable) {
        if (configurations.size() == 1) {
            return fixed(configurations.get(0));
        }
        Stream<Linear> shares = configurations.stream().map(any -> Linear.of(variable.getAsInt()));
        return new ConfigurationChoice(configurations, shares.toList());
    }

    /** With a binary for each configuration, of which one is taken. */
    public static ConfigurationChoice binary(Model model, List<Configuration> configurations) {
        return one(model, among(configurations, () -> model.binary("configuration")));
    }

    /** With a binary for each unit, which leaves one configuration too. A branch then halves the list. */
    public static ConfigurationChoice byUnit(Model model, List<Configuration> configurations, int units) {
        if (configurations.size() <= units) {
            return binary(model, configurations);
        }
        ConfigurationChoice choice = one(model, among(configurations, () -> model.continuous("configuration", 0, 1)));
        for (int i = 0; i < units; i++) {
            model.equal("running", Linear.of(model.binary("running")), choice.runs(i));
        }
        return choice;
    }

    private static ConfigurationChoice one(Model model, ConfigurationChoice choice) {
        if (choice.size() > 1) {
            model.row("one_configuration", choice.select(k -> 1), Interval.of(1));
        }
        return choice;
    }

    /** The present configuration comes first. */
    public static List<Configuration> withPresent(Configuration present, List<Configuration> others) {
        return Stream.concat(Stream.of(present), others.stream()).distinct().toList();
    }

    public int size() {
        return configurations.size();
    }

    public Configuration get(int k) {
        return configurations.get(k);
    }

    /** The value that belongs to whichever configuration is taken. */
    public Linear select(IntToDoubleFunction value) {
        Linear form = new Linear();
        for (int k = 0; k < size(); k++) {
            form.add(shares.get(k), value.applyAsDouble(k));
        }
        return form;
    }

    public Linear runs(int unit) {
        return select(k -> get(k).runs(unit) ? 1 : 0);
    }

    /** The index of the one with the largest share. */
    public int taken(Solution solution) {
        return IntStream.range(0, size())
                .boxed()
                .max(Comparator.comparingDouble(k -> solution.value(shares.get(k))))
                .orElseThrow();
    }
}
