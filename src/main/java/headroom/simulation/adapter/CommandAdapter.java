package headroom.simulation.adapter;

import headroom.expression.Printer;
import headroom.message.UserException;
import headroom.network.export.RawExport;
import headroom.network.export.SolvedGrid.SolvedBranch;
import headroom.simulation.SimulatorInput;
import headroom.simulation.SwingCurves;
import headroom.store.csv.CsvWriting;
import headroom.study.stability.DisturbanceEvent;
import headroom.study.stability.StabilityCriteria;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs any program that exchanges the files of {@code docs/simulation.md}. */
final class CommandAdapter implements SimulatorAdapter {
    private static final String CURVES = "curves.csv";

    /** Only paths that Headroom chooses are put into arguments, so a study cannot change a command that was allowed. */
    private static final Map<String, String> PLACEHOLDERS = Map.of(
            "{raw}",
            "case.raw",
            "{dyr}",
            "case.dyr",
            "{events}",
            "events.csv",
            "{settings}",
            "settings.csv",
            "{curves}",
            CURVES,
            "{folder}",
            "");

    private final String program;
    private final List<String> arguments;

    CommandAdapter(String program, List<String> arguments) {
        this.program = program;
        this.arguments = arguments;
    }

    @Override
    public SwingCurves simulate(SimulatorInput input, RunFolder folder) {
        folder.write("case.raw", RawExport.text(input.grid()));
        folder.write("case.dyr", input.dynamics().text());
        folder.write("events.csv", events(input));
        StabilityCriteria criteria = input.criteria();
        folder.write(
                "settings.csv",
                CsvWriting.text(List.of(
                        List.of("study_type", "seconds", "step_seconds", "transfer_mw"),
                        cells(criteria.id(), criteria.seconds(), criteria.stepSeconds(), input.transferMw()))));
        List<String> command = new ArrayList<>(List.of(program));
        for (String argument : arguments) {
            String filled = argument;
            for (Map.Entry<String, String> file : PLACEHOLDERS.entrySet()) {
                filled = filled.replace(
                        file.getKey(), folder.file(file.getValue()).toString());
            }
            command.add(filled);
        }
        int status = folder.run(command, Map.of());
        if (status != 0) {
            throw folder.crash(status, line -> true);
        }
        if (!Files.isRegularFile(folder.file(CURVES))) {
            throw new UserException("simulation.noOutput", CURVES);
        }
        return CurvesFile.read(folder.file(CURVES), input.grid());
    }

    private static String events(SimulatorInput input) {
        List<List<String>> rows = new ArrayList<>();
        input.faults().forEach(fault -> {
            DisturbanceEvent event = fault.getValue();
            rows.add(cells(event.startSeconds(), "fault", fault.getKey().number(), "", "", event.reactancePu()));
            rows.add(cells(event.endSeconds(), "clear", fault.getKey().number(), "", "", ""));
        });
        input.branchTrips().forEach(trip -> {
            SolvedBranch branch = trip.getKey();
            rows.add(cells(
                    trip.getValue().startSeconds(), "trip_branch", branch.from(), branch.to(), branch.circuit(), ""));
        });
        input.machineTrips()
                .forEach(trip -> rows.add(cells(
                        trip.getValue().startSeconds(),
                        "trip_machine",
                        trip.getKey().bus(),
                        "",
                        trip.getKey().number(),
                        "")));
        rows.sort(Comparator.comparingDouble(row -> Double.parseDouble(row.get(0))));
        rows.add(0, List.of("seconds", "event", "bus", "to_bus", "id", "reactance_pu"));
        return CsvWriting.text(rows);
    }

    private static List<String> cells(Object... values) {
        return Stream.of(values)
                .map(value -> value instanceof Double number ? Printer.number(number) : value.toString())
                .toList();
    }
}
