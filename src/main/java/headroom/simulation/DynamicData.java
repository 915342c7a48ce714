package headroom.simulation;

import headroom.message.UserException;
import headroom.network.export.SolvedGrid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A PSS/E DYR file, read only as far as to know which machine each record is for. */
public record DynamicData(String text, List<ModelRecord> records) implements Serializable {
    private static final Pattern FIELD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|/|[^\\s,/'\"]+");

    /** @param fields without their quotes: a bus, a model, an id, and then its parameters */
    public record ModelRecord(List<String> fields) implements Serializable {
        public String model() {
            return fields.get(1).toUpperCase(Locale.ROOT);
        }

        /** See {@link #key}. */
        public String machine() {
            return (fields.get(0) + ":" + fields.get(2)).toUpperCase(Locale.ROOT);
        }
    }

    /** @throws UserException with the line of a record that is cut short */
    public static DynamicData read(String fileName, String text) {
        List<ModelRecord> records = new ArrayList<>();
        List<String> fields = new ArrayList<>();
        List<String> lines = text.lines().toList();
        int firstLine = 0;
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).strip();
            Matcher field = FIELD.matcher(line.startsWith("@!") ? "" : line);
            firstLine = fields.isEmpty() ? index + 1 : firstLine;
            boolean ended = false;
            while (!ended && field.find()) {
                ended = field.group().equals("/");
                if (!ended) {
                    fields.add(field.group().replaceAll("['\"]", "").strip());
                }
            }
            if (ended && !fields.isEmpty()) {
                if (fields.size() < 3) {
                    throw new UserException("simulation.shortRecord", fileName, Integer.toString(firstLine));
                }
                records.add(new ModelRecord(List.copyOf(fields)));
                fields.clear();
            }
        }
        // Some editors end a file with the old end-of-file sign.
        if (!String.join("", fields).replace("\032", "").isEmpty()) {
            throw new UserException("simulation.openRecord", fileName, Integer.toString(firstLine));
        }
        if (records.isEmpty()) {
            throw new UserException("simulation.noRecords", fileName);
        }
        return new DynamicData(text, List.copyOf(records));
    }

    /** A machine's bus number and machine id, such as {@code 101:1}. */
    public static String key(SolvedGrid.SolvedMachine machine) {
        return (machine.bus() + ":" + machine.number()).toUpperCase(Locale.ROOT);
    }

    /** The keys of the machines that have a model whose name starts so. */
    public Set<String> machinesWith(String modelPrefix) {
        return records.stream()
                .filter(each -> each.model().startsWith(modelPrefix))
                .map(ModelRecord::machine)
                .collect(Collectors.toSet());
    }

    /** @throws UserException if a running machine has no model, or lacks the data that its model takes from the network */
    public void requireModels(SolvedGrid grid) {
        Set<String> modelled = machinesWith("");
        Set<String> classical = machinesWith("GENCLS");
        for (SolvedGrid.SolvedMachine machine : grid.runningMachines()) {
            if (!modelled.contains(key(machine))) {
                throw noModel(machine);
            }
            if (!(machine.baseMva() > 0)
                    || (classical.contains(key(machine)) && Double.isNaN(machine.sourceReactancePu()))) {
                throw new UserException("simulation.noMachineData", machine.id());
            }
        }
    }

    public static UserException noModel(SolvedGrid.SolvedMachine machine) {
        return new UserException("simulation.noModel", machine.id(), Integer.toString(machine.bus()), machine.number());
    }
}
