package headroom.support;

import headroom.run.Version;
import headroom.run.solve.SolverLibraries;
import headroom.study.step.EngineVersion;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What somebody who looks for a fault asks first, in English. It holds no environment variable. Any thread. */
final class SystemFacts {
    private static final List<String> PROPERTIES =
            List.of("os.name", "os.version", "os.arch", "java.version", "java.vendor", "java.home", "java.io.tmpdir");
    private static final Pattern JAR = Pattern.compile("([^/]+)\\.jar!");

    private SystemFacts() {}

    /** It loads the solvers, to tell whether they do load. */
    static String text(Path dataFolder) throws IOException {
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
