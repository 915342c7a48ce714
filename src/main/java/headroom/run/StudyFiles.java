package headroom.run;

import headroom.result.CostTerm;
import headroom.store.CsvFolder;
import headroom.store.Encodings;
import headroom.store.Failures;
import headroom.store.StudyFile;
import headroom.study.StudyReader;
import headroom.study.Times;
import headroom.table.InvalidStudyException;
import headroom.table.Layers;
import headroom.table.Problem;
import headroom.table.Row;
import headroom.table.Scenario;
import headroom.table.Table;
import headroom.table.TableRewrite;
import headroom.table.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and converts studies in any of their forms. Reading never changes a file. Any thread. */
public final class StudyFiles {
    public static final String EXTENSION = ".headroom";

    /** @param warnings about the files themselves; {@link #outcome} adds those about what they say */
    public record Loaded(Layers layers, List<Problem> warnings) {
        /** A scenario's name as a user types it: in any case, and {@code base} for the base. */
        public String scenarioNamed(String typed) {
            return layers.names().stream()
                    .filter(typed::equalsIgnoreCase)
                    .findFirst()
                    .orElse(typed.equalsIgnoreCase("base") ? Scenario.BASE : typed);
        }

        public StudyReader.Outcome outcome(String scenario) {
            return outcome(scenario, List.of());
        }

        /** With more terms of the cost switched off. */
        public StudyReader.Outcome outcome(String scenario, List<CostTerm> ignored) {
            Tables tables = layers.tables(scenario);
            Stream<String> already = tables.get("study").rows().stream()
                    .filter(row -> row.get("key").equalsIgnoreCase("ignored_costs"))
                    .map(row -> row.get("value"));
            String all =
                    Stream.concat(already, ignored.stream().map(CostTerm::name)).collect(Collectors.joining(" "));
            StudyReader.Outcome outcome = StudyReader.read(
                    ignored.isEmpty() ? tables : TableRewrite.withSetting(tables, "ignored_costs", all));
            return new StudyReader.Outcome(
                    outcome.study(),
                    Stream.concat(outcome.problems().stream(), warnings.stream())
                            .toList());
        }
    }

    private StudyFiles() {}

    /** @throws UserException if the files cannot be read whole; what their cells say is not checked here */
    public static Loaded read(Path study) {
        refuseWorkbook(study);
        if (!Files.isDirectory(study)) {
            if (hasExtension(study, ".csv") && Files.exists(study)) {
                throw Failures.of("store.oneTable", study);
            }
            try (StudyFile file = StudyFile.openToRead(study)) {
                return new Loaded(file.read(), List.of());
            }
        }
        List<Problem> problems = new ArrayList<>();
        Layers layers = CsvFolder.read(study, problems);
        if (problems.stream().anyMatch(Problem::isError)) {
            problems.addAll(StudyReader.read(layers.base()).problems());
            throw new InvalidStudyException(problems);
        }
        return new Loaded(layers, List.copyOf(problems));
    }

    /** @param scenario {@link Scenario#BASE} for the base */
    public static StudyReader.Outcome load(Path study, String scenario) {
        return read(study).outcome(scenario);
    }

    /** Writes the study, valid or not, in the form that {@code to} names. It replaces a study that is there. */
    public static void convert(Path from, Path to) {
        refuseWorkbook(to);
        Layers layers = read(from).layers();
        if (isSame(from, to)) {
            throw Failures.of("store.ontoItself", to);
        }
        if (!isStudyFile(to)) {
            CsvFolder.write(layers, to);
        } else if (Files.isDirectory(from)) {
            StudyFile.create(to, layers);
        } else {
            try (StudyFile file = StudyFile.openToRead(from)) {
                file.copyTo(to);
            }
        }
    }

    /** Writes a study made from another, which it must not replace. */
    static void writeDerived(Tables tables, Path from, Path to) {
        refuseWorkbook(to);
        if (isSame(from, to)) {
            throw Failures.of("store.ontoItself", to);
        }
        if (isStudyFile(to)) {
            StudyFile.create(to, Layers.of(tables));
        } else {
            CsvFolder.write(Layers.of(tables), to);
        }
    }

    /** Whether the name is that of a {@code .headroom} file. */
    public static boolean isStudyFile(Path path) {
        return hasExtension(path, EXTENSION);
    }

    /** A file name in a folder, after the source's name, that nothing has yet. */
    public static Path freeFileFor(Path source, Path folder) {
        Path name = source.toAbsolutePath().normalize().getFileName();
        String stem = name == null ? "study" : name.toString().replaceFirst("(?i)\\.(headroom|xlsx)$", "");
        Path file = folder.resolve(stem + EXTENSION);
        for (int copy = 2; Files.exists(file); copy++) {
            file = folder.resolve(stem + "-" + copy + EXTENSION);
        }
        return file;
    }

    /** Where this user's own Headroom files go. The system property {@code headroom.data} names another place. */
    public static Path dataFolder() {
        String chosen = System.getProperty("headroom.data", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name", "");
        String home = fromEnvironment("HOME").orElse(System.getProperty("user.home", ""));
        if (system.startsWith("Windows")) {
            return Path.of(fromEnvironment("APPDATA").orElse(home), "Headroom");
        }
        return system.startsWith("Mac")
                ? Path.of(home, "Library", "Application Support", "Headroom")
                : Path.of(fromEnvironment("XDG_DATA_HOME").orElse(home + "/.local/share"), "headroom");
    }

    /** One table from a CSV file of any name. What its cells say is not checked here. */
    public static Table readTable(Path file, String table) {
        List<Problem> problems = new ArrayList<>();
        try {
            Table read = CsvFolder.table(table, Files.readAllBytes(file), problems);
            if (problems.stream().anyMatch(Problem::isError)) {
                throw new InvalidStudyException(problems);
            }
            return read;
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    /** The text of a file, in whichever common encoding it was saved. */
    public static String readText(Path file) {
        try {
            return Encodings.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    static Tables blank(String name, ZonedDateTime now) {
        String start =
                Times.format(now.toLocalDate().atStartOfDay(now.getZone()).toInstant(), now.getZone());
        return Tables.of(List.of(
                new Table(
                        "study",
                        List.of("key", "value"),
                        List.of(
                                new Row(1, Map.of("key", "name", "value", name)),
                                new Row(
                                        2,
                                        Map.of(
                                                "key",
                                                "time_zone",
                                                "value",
                                                now.getZone().getId())))),
                new Table(
                        "steps",
                        Table.empty("steps").columns(),
                        List.of(new Row(1, Map.of("start", start, "minutes", "60", "count", "24"))))));
    }

    static void requireNew(Path file) {
        if (!isStudyFile(file)) {
            throw Failures.of("store.needsExtension", file);
        }
        if (Files.exists(file)) {
            throw Failures.of("store.exists", file);
        }
    }

    static void refuseWorkbook(Path path) {
        if (Stream.of(".xlsx", ".xls", ".ods").anyMatch(extension -> hasExtension(path, extension))) {
            throw Failures.of("store.workbook", path);
        }
    }

    private static boolean isSame(Path from, Path to) {
        try {
            return Files.exists(to) && Files.isSameFile(from, to);
        } catch (IOException e) {
            throw Failures.reading(to, e);
        }
    }

    private static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static Optional<String> fromEnvironment(String variable) {
        return Optional.ofNullable(System.getenv(variable)).filter(value -> !value.isEmpty());
    }
}
