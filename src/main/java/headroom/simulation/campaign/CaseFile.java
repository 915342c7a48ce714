package headroom.simulation.campaign;

import static java.util.Objects.requireNonNull;

import headroom.engineering.draft.DataFile;
import headroom.engineering.fit.Simulations;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.simulation.prepare.CasePreparation;
import headroom.simulation.prepare.SimulationCase;
import headroom.store.DataSheets;
import headroom.table.Problem;
import headroom.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The list that {@code cases} or {@code limit --next} writes, checked against a study.
 *
 * @param cases each once, with the transfers of all its rows
 */
public record CaseFile(List<ListedCase> cases, List<Message> warnings) {
    static final String CONTINGENCY = "contingency";
    static final String STUDY_TYPE = "study_type";
    static final String GENERATION = "generation_config";
    static final String WHEN = "when";

    private static final Set<String> NO_PARAMETERS = Set.of(
            CONTINGENCY,
            STUDY_TYPE,
            GENERATION,
            WHEN,
            Simulations.TRANSFER_COLUMN,
            Simulations.STABLE_COLUMN,
            "case",
            "id");

    /**
     * @param searchAll whether to ignore the file's transfers
     * @throws UserException with the row, column and cause of each fault
     */
    public static CaseFile read(Path path, CasePreparation preparation, boolean searchAll) {
        List<Problem> problems = new ArrayList<>();
        Table table = DataSheets.numbers(path, header -> DataFile.plain(header).equals(CONTINGENCY), problems);
        DataFile file = new DataFile(table, problems);
        file.check();
        String contingency = file.requiredColumn(CONTINGENCY);
        file.requireRows();
        Map<String, String> columns = new HashMap<>();
        NO_PARAMETERS.forEach(name -> columns.put(name, file.column(name).orElse(name)));
        Map<String, String> parameters = parameters(file, preparation);
        file.check();
        Map<SimulationCase, ListedCase> cases = new LinkedHashMap<>();
        for (int i = 0; i < table.rows().size(); i++) {
            int index = i;
            UnaryOperator<String> cell = name -> table.rows().get(index).get(columns.getOrDefault(name, name));
            Map<String, Double> values = new LinkedHashMap<>();
            parameters.forEach((name, column) -> values.put(name, file.number(index, column) + 0.0));
            boolean searched =
                    searchAll || cell.apply(Simulations.TRANSFER_COLUMN).isEmpty();
            Set<Double> transfersMw = searched
                    ? Set.of()
                    : Set.of(file.number(index, requireNonNull(columns.get(Simulations.TRANSFER_COLUMN))) + 0.0);
            SimulationCase listed = new SimulationCase(
                    file.cell(index, contingency, text -> text, ""),
                    cell.apply(STUDY_TYPE),
                    cell.apply(GENERATION),
                    Simulations.topology(cell.apply(WHEN)),
                    values);
            try {
                if (!listed.contingency().isEmpty() && values.values().stream().allMatch(Double::isFinite)) {
                    cases.merge(
                            listed,
                            new ListedCase(preparation.prepare(listed), searched, transfersMw),
                            ListedCase::and);
                }
            } catch (UserException e) {
                file.error(index, "", e.reason());
            }
        }
        return new CaseFile(
                List.copyOf(cases.values()),
                Stream.concat(preparation.warnings().stream(), file.check().stream())
                        .toList());
    }

    /** Each parameter's column, by its name. */
    private static Map<String, String> parameters(DataFile file, CasePreparation preparation) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String column : file.table().columns()) {
            try {
                if (!NO_PARAMETERS.contains(DataFile.plain(column))
                        && parameters.put(preparation.parameter(column), column) != null) {
                    file.error(column, Message.of("store.repeatedColumn"));
                }
            } catch (UserException e) {
                if (file.table().holdsOnlyWords(column)
                        || file.table().cells(column).allMatch(String::isEmpty)) {
                    file.warn(column, Message.of("fit.noNumbers"));
                } else {
                    file.error(column, e.reason());
                }
            }
        }
        return parameters;
    }
}
