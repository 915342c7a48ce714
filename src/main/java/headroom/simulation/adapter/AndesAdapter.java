package headroom.simulation.adapter;

import headroom.message.UserException;
import headroom.simulation.CriteriaCheck;
import headroom.simulation.SimulatorInput;
import headroom.simulation.SwingCurves;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs ANDES through its command line. It is started twice: once to turn the RAW and DYR files into its own format, to
 * which {@link AndesCase} adds what those cannot say, and once to simulate.
 */
final class AndesAdapter implements SimulatorAdapter {
    static final String ARGUMENTS_SHOWN = "run …";

    private static final Pattern UNSUPPORTED = Pattern.compile("Models not yet supported: (.*)");
    private static final double DEAD_PU = 1e-3;
    private static final double DEAD_SECONDS = 0.05;

    private final String program;
    private final Object firstStart = new Object();
    private volatile boolean hasStarted;

    AndesAdapter(String program) {
        this.program = program;
    }

    @Override
    public SwingCurves simulate(SimulatorInput input, RunFolder folder) {
        folder.write("case.raw", AndesInputs.raw(input.grid()));
        folder.write("case.dyr", AndesInputs.dyr(input));
        folder.write("andes.rc", AndesCase.configuration(input));
        int converted = convert(folder);
        Matcher unsupported = UNSUPPORTED.matcher(folder.log());
        if (unsupported.find()) {
            throw new UserException(
                    "simulation.unsupportedModels", unsupported.group(1).strip());
        }
        if (converted != 0 || !Files.exists(folder.file("case.json"))) {
            throw folder.crash(converted, AndesAdapter::tells);
        }
        AndesCase andesCase = new AndesCase(input, folder.file("case.json"));
        folder.write("run.json", andesCase.json());
        int status = run(folder, "run.json", "--routine", "tds");
        String log = folder.log();
        if (log.contains("Initialization failed")) {
            throw new UserException("simulation.notInitialised");
        }
        // ANDES also gives an error status when it stops at a loss of synchronism. Its curves are then whole up to
        // there.
        if (!log.contains("Outputs written") || (status != 0 && !log.contains("Simulation terminated at"))) {
            throw folder.crash(status, AndesAdapter::tells);
        }
        SwingCurves curves = andesCase.curves(AndesOutput.read(folder.file("run_out.lst"), folder.file("run_out.npz")));
        requireRecovery(input, curves);
        return curves;
    }

    /** ANDES generates its code into a shared folder when it first starts, so one process must do that alone. */
    private int convert(RunFolder folder) {
        String[] arguments = {"case.raw", "--addfile", "case.dyr", "--convert", "json"};
        if (!hasStarted) {
            synchronized (firstStart) {
                if (!hasStarted) {
                    int status = run(folder, arguments);
                    hasStarted = true;
                    return status;
                }
            }
        }
        return run(folder, arguments);
    }

    private int run(RunFolder folder, String... arguments) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "TMPDIR",
                folder.file("").toString(),
                "OMP_NUM_THREADS",
                "1",
                "OPENBLAS_NUM_THREADS",
                "1",
                "PYTHONUTF8",
                "1"));
        // On Windows, a conda environment that is not activated does not find its own libraries.
        Path libraries = Path.of(program).resolveSibling("../Library/bin").normalize();
        if (Files.isDirectory(libraries)) {
            environment.put("PATH", libraries + File.pathSeparator + System.getenv("PATH"));
        }
        return folder.run(
                Stream.concat(Stream.of(program, "run"), Stream.of(arguments)).toList(), environment);
    }

    private static boolean tells(String line) {
        return !line.startsWith("->");
    }

    /** Zero volts solves ANDES's equations at any bus, and looks like a fault that is never cleared. */
    private static void requireRecovery(SimulatorInput input, SwingCurves curves) {
        double from = input.lastEventSeconds() + CriteriaCheck.SWITCHING_SECONDS;
        double until = from + Math.max(DEAD_SECONDS, 2 * input.criteria().stepSeconds());
        int[] times = IntStream.range(0, curves.seconds().length)
                .filter(time -> curves.seconds()[time] >= from && curves.seconds()[time] <= until)
                .toArray();
        Set<String> energised = input.busesLeftEnergised();
        curves.voltagesPu().forEach((bus, pu) -> {
            if (times.length > 0
                    && energised.contains(bus)
                    && IntStream.of(times).allMatch(time -> pu[time] < DEAD_PU)) {
                throw new UserException("simulation.stuckAtZero", bus);
            }
        });
    }
}
