package headroom.simulation.prepare;

import headroom.expression.Printer;
import headroom.message.Messages;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is simulated, apart from the transfer. A name is empty where the list has none.
 *
 * @param out the equipment that is out, sorted
 * @param parameters by their names, such as {@code N(WEST)}, in the order of the list's columns
 */
public record SimulationCase(
        String contingency, String studyType, String generationConfig, List<String> out, Map<String, Double> parameters)
        implements Serializable {
    /** The parameter that is the whole grid's load. */
    public static final String LOAD = "load_mw";

    /** What it shares with the other cases that one point of a limit must hold for. */
    public List<Object> place() {
        return List.of(out, parameters);
    }

    /** Its parts in a few words, for a table or a message. */
    public String label() {
        Stream<String> names = Stream.of(
                contingency,
                studyType,
                generationConfig,
                out.isEmpty() ? "" : Messages.text("simulation.out", String.join(" ", out)));
        Stream<String> values =
                parameters.entrySet().stream().map(each -> each.getKey() + " = " + Printer.number(each.getValue()));
        return Stream.concat(names, values).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }
}
