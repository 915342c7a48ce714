package headroom.run.files;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.CostTerm;
import headroom.store.csv.CsvFolder;
import headroom.store.csv.CsvReading;
import headroom.store.disk.Failures;
import headroom.store.disk.FileLimits;
import headroom.store.disk.NetworkShare;
import headroom.store.sqlite.StudyFile;
import headroom.store.text.Encodings;
import headroom.store.text.GarbledText;
import headroom.store.xlsx.StudyWorkbook;
import headroom.study.Times;
import headroom.study.read.StudyReader;
import headroom.table.InvalidStudyException;
import headroom.table.Problem;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import headroom.table.edit.TableRewrite;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.LetterCase;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

        public StudyReader.ReadResult outcome(String scenario) {
            return outcome(scenario, List.of());
        }

        /** With the cells that can be read in two ways read as the user says. */
        public Loaded settled(Ambiguities.Choices choices) {
            return choices.equals(Ambiguities.Choices.NONE)
                    ? this
                    : new Loaded(StudyFiles.settled(layers, choices), warnings);
        }

        /** With more terms of the cost switched off. */
        public StudyReader.ReadResult outcome(String scenario, List<CostTerm> ignored) {
            Tables tables = layers.tables(scenario);
            Stream<String> already = tables.get("study").rows().stream()
                    .filter(row -> row.get("key").equalsIgnoreCase("ignored_costs"))
                    .map(row -> row.get("value"));
            String all =
                    Stream.concat(already, ignored.stream().map(CostTerm::name)).collect(Collectors.joining(" "));
            StudyReader.ReadResult outcome = StudyReader.read(
                    ignored.isEmpty() ? tables : TableRewrite.withSetting(tables, "ignored_costs", all));
            Stream<Problem> problems = Stream.concat(outcome.problems().stream(), warnings.stream());
            return new StudyReader.ReadResult(outcome.study(), problems.toList());
        }
    }

    private StudyFiles() {}

    /** @throws UserException if the files cannot be read whole; what their cells say is not checked here */
    public static Loaded read(Path study) {
        return read(study, null);
    }

    /** @param encoding that of a folder's or a workbook's text; null to tell it from each file */
    public static Loaded read(Path study, @Nullable Charset encoding) {
        refuseOtherWorkbook(study);
        if (!isImported(study)) {
            if (hasExtension(study, ".csv") && Files.exists(study)) {
                throw new UserException("store.oneTable", study);
            }
            try (StudyFile file = StudyFile.openToRead(study)) {
                return new Loaded(file.read(), List.of());
            }
        }
        List<Problem> problems = new ArrayList<>();
        Layers layers = Files.isDirectory(study)
                ? CsvFolder.read(study, encoding, problems)
                : StudyWorkbook.read(study, encoding, problems);
        layers = rewritten(settled(layers, Ambiguities.Choices.NONE), LetterCase::edits);
        if (problems.stream().anyMatch(Problem::isError)) {
            problems.addAll(StudyReader.read(layers.base()).problems());
            throw new InvalidStudyException(problems);
        }
        return new Loaded(layers, List.copyOf(problems));
    }

    /** Whether it is a folder or a workbook, which Headroom reads but does not work in. */
    public static boolean isImported(Path study) {
        return Files.isDirectory(study) || isWorkbook(study);
    }

    /** A warning if the study is a {@code .headroom} file whose locks cannot be relied on. */
    public static Optional<Message> shareWarning(Path study) {
        return !isImported(study) && NetworkShare.holds(study)
                ? Optional.of(Message.of("safety.networkShare", study))
                : Optional.empty();
    }

    public static boolean isWorkbook(Path path) {
        return StudyWorkbook.isWorkbook(path);
    }

    /** Whether a file is a study, and not one to take series from. It reads a workbook to find out. */
    public static boolean isStudy(Path path) {
        boolean text = hasExtension(path, ".csv", ".tsv", ".txt") && !Files.isDirectory(path);
        return isWorkbook(path) ? StudyWorkbook.holdsStudy(path) : !text;
    }

    public static Layers settled(Layers layers, Ambiguities.Choices choices) {
        return rewritten(layers, tables -> Ambiguities.settle(tables, choices));
    }

    /** Rewriting works each scenario's edits out anew, so it is left undone where nothing would change. */
    private static Layers rewritten(Layers layers, Function<Tables, List<Edit>> change) {
        boolean needed = layers.anyLayer(tables -> !change.apply(tables).isEmpty());
        return needed ? layers.rewrite(Scenario.BASE, change) : layers;
    }

    /**
     * Writes a study that was read from there, valid or not and perhaps changed, in the form that {@code to} names. It
     * replaces a study that is there. Results go with it between files.
     */
    public static void convert(Layers layers, Path from, Path to) {
        if (isImported(from) || !isStudyFile(to) || isSame(from, to)) {
            write(layers, from, to);
            return;
        }
        Layers stored;
        try (StudyFile file = StudyFile.openToRead(from)) {
            stored = file.read();
            file.copyTo(to);
        }
        if (!stored.equals(layers)) {
            try (StudyFile copy = StudyFile.open(to)) {
                copy.write(copy.read(), layers, Map.of());
            }
        }
    }

    /** Without results. It must not replace the study that it was made from. */
    public static void write(Layers layers, Path from, Path to) {
        refuseOtherWorkbook(to);
        requireDifferent(from, to);
        if (isStudyFile(to)) {
            StudyFile.create(to, layers);
        } else if (hasExtension(to, StudyWorkbook.EXTENSION)) {
            StudyWorkbook.write(layers, to);
        } else if (isWorkbook(to)) {
            throw new UserException("files.otherWorkbook", to);
        } else {
            CsvFolder.write(layers, to);
        }
    }

    /** Whether the name is that of a {@code .headroom} file. */
    public static boolean isStudyFile(Path path) {
        return hasExtension(path, EXTENSION);
    }

    /** A file name in a folder, after the source's name, that nothing has yet. */
    public static Path freeFileFor(Path source, Path folder) {
        Path name = source.toAbsolutePath().normalize().getFileName();
        String stem = name == null ? "study" : name.toString().replaceFirst("(?i)\\.(headroom|xls[xm])$", "");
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
    public static Table readTable(Path file, String table, Consumer<Problem> onWarning) {
        List<Problem> problems = new ArrayList<>();
        Table read = CsvReading.read(table, FileLimits.bytesOf(file), problems);
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InvalidStudyException(problems);
        }
        problems.forEach(onWarning);
        return read;
    }

    /** The first warning of text that naming its encoding may mend. */
    public static Optional<Problem> garbled(List<Problem> warnings) {
        return warnings.stream()
                .filter(warning -> GarbledText.isWarning(warning.cause()))
                .findFirst();
    }

    /** The text of a file, in whichever common encoding it was saved. */
    public static String readText(Path file) {
        return Encodings.decode(FileLimits.bytesOf(file));
    }

    public static Tables blank(String name, ZonedDateTime now) {
        ZoneId local = now.getZone();
        String start = Times.format(now.toLocalDate().atStartOfDay(local).toInstant(), local);
        Map<String, String> named = Map.of("key", "name", "value", name);
        Map<String, String> zone = Map.of("key", "time_zone", "value", local.getId());
        Tables settings = TableRewrite.withCells(Tables.of(List.of()), "study", List.of(named, zone));
        return TableRewrite.withCells(
                settings, "steps", List.of(Map.of("start", start, "minutes", "60", "count", "24")));
    }

    public static void requireNew(Path file) {
        if (!isStudyFile(file)) {
            throw new UserException("store.needsExtension", file);
        }
        if (Files.exists(file)) {
            throw new UserException("store.exists", file);
        }
    }

    /** Edits and results are kept only in a {@code .headroom} file. */
    public static void refuseWorkbook(Path path) {
        refuseOtherWorkbook(path);
        if (isWorkbook(path)) {
            throw new UserException("store.workbook", path);
        }
    }

    public static void refuseOtherWorkbook(Path path) {
        if (hasExtension(path, ".xls", ".xlsb", ".ods")) {
            throw new UserException("files.otherWorkbook", path);
        }
    }

    public static void requireDifferent(Path from, Path to) {
        if (isSame(from, to)) {
            throw new UserException("store.ontoItself", to);
        }
    }

    public static boolean isSame(Path from, Path to) {
        try {
            return Files.exists(from) && Files.exists(to) && Files.isSameFile(from, to);
        } catch (IOException e) {
            throw Failures.reading(to, e);
        }
    }

    public static boolean hasExtension(Path path, String... extensions) {
        return Stream.of(extensions).anyMatch(path.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    private static Optional<String> fromEnvironment(String variable) {
        return Optional.ofNullable(System.getenv(variable)).filter(value -> !value.isEmpty());
    }
}
