package headroom.support;

import headroom.message.UserException;
import headroom.run.Version;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.SolverLibraries;
import headroom.store.disk.AtomicFiles;
import headroom.store.disk.Failures;
import headroom.study.step.EngineVersion;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One zip file to send with a report of a fault: the logs, facts about the system and, only if asked, a study. Any thread. */
public final class SupportBundle {
    public static final String EXTENSION = ".zip";

    private static final List<String> PROPERTIES =
            List.of("os.name", "os.version", "os.arch", "java.version", "java.vendor", "java.home", "java.io.tmpdir");
    private static final Pattern JAR = Pattern.compile("([^/]+)\\.jar!");

    private SupportBundle() {}

    /** @param study taken byte for byte, since it may be one that does not open */
    public static void write(Path target, Path dataFolder, Optional<Path> study) {
        writeWith(target, dataFolder, scratch -> study);
    }

    /** With a study that this process has open. Reading that file itself would release SQLite's locks on it. */
    public static void write(Path target, Path dataFolder, StudySession session) {
        writeWith(target, dataFolder, scratch -> {
            Path copy = scratch.resolve("study" + StudyFiles.EXTENSION);
            session.saveCopy(copy);
            return Optional.of(copy);
        });
    }

    /** @param study given a folder that is deleted afterwards */
    private static void writeWith(Path target, Path dataFolder, Function<Path, Optional<Path>> study) {
        if (!StudyFiles.hasExtension(target, EXTENSION)) {
            throw new UserException("support.notZip", target);
        }
        AtomicFiles.replace(target, draft -> {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(draft))) {
                put(zip, "system.txt", systemFacts(dataFolder).getBytes(StandardCharsets.UTF_8));
                addLogs(zip, LogFiles.folderIn(dataFolder));
                Optional<Path> chosen = study.apply(draft.resolveSibling(""));
                if (chosen.isPresent()) {
                    addStudy(zip, chosen.get());
                }
            } catch (IOException e) {
                throw Failures.writing(target, e);
            }
        });
    }

    /** A log that cannot be read, as when it has just rotated, is replaced by the reason. */
    private static void addLogs(ZipOutputStream zip, Path folder) throws IOException {
        File[] logs = folder.toFile().listFiles((parent, name) -> name.endsWith(".log"));
        for (File log : logs == null ? new File[0] : logs) {
            byte[] content;
            try {
                content = Files.readAllBytes(log.toPath());
            } catch (IOException e) {
                content = e.toString().getBytes(StandardCharsets.UTF_8);
            }
            put(zip, "logs/" + log.getName(), content);
        }
    }

    /** Of a folder, only the CSV files: whatever else lies there is no part of the study. */
    private static void addStudy(ZipOutputStream zip, Path study) throws IOException {
        boolean folder = Files.isDirectory(study);
        for (Path file : folder ? tablesIn(study) : List.of(study)) {
            Path name = folder ? study.relativize(file) : file.getFileName();
            if (!Files.isReadable(file)) {
                throw new UserException("support.noStudy", file);
            }
            zip.putNextEntry(new ZipEntry("study/" + String.valueOf(name).replace(File.separatorChar, '/')));
            Files.copy(file, zip);
        }
    }

    private static List<Path> tablesIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder.resolve("."))) {
            return files.filter(file -> StudyFiles.hasExtension(file, ".csv") && Files.isRegularFile(file))
                    .toList();
        } catch (IOException e) {
            throw Failures.reading(folder, e);
        } catch (UncheckedIOException e) {
            throw Failures.reading(folder, new IOException(e.getMessage(), e));
        }
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }

    /** In English, and with no environment variable. It loads the solvers, to tell whether they do load. */
    private static String systemFacts(Path dataFolder) throws IOException {
        Runtime runtime = Runtime.getRuntime();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("headroom", Version.text());
        facts.put("engine", EngineVersion.CURRENT);
        facts.put("written", ZonedDateTime.now(ZoneId.systemDefault()));
        PROPERTIES.forEach(name -> facts.put(name, System.getProperty(name, "")));
        facts.put("java options", ManagementFactory.getRuntimeMXBean().getInputArguments());
        facts.put("locale", Locale.getDefault());
        facts.put("charset", Charset.defaultCharset());
        facts.put("cores", runtime.availableProcessors());
        facts.put("heap limit MB", runtime.maxMemory() >> 20);
        facts.put("heap used MB", (runtime.totalMemory() - runtime.freeMemory()) >> 20);
        facts.put("data folder", dataFolder);
        facts.put("data folder free MB", dataFolder.toFile().getUsableSpace() >> 20);
        facts.put("solvers", SolverLibraries.status());
        facts.put("libraries", libraries());
        return facts.entrySet().stream()
                .map(fact -> fact.getKey() + ": " + fact.getValue() + "\n")
                .collect(Collectors.joining());
    }

    /** The names of the jars, which hold their versions. */
    private static String libraries() throws IOException {
        return Collections.list(ClassLoader.getSystemResources("META-INF/MANIFEST.MF")).stream()
                .flatMap(manifest -> JAR.matcher(manifest.toString()).results())
                .map(jar -> jar.group(1))
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
