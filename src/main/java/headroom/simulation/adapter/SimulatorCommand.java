package headroom.simulation.adapter;

import headroom.message.UserException;
import headroom.study.stability.SimulatorSettings;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A simulator whose program has been found on this computer.
 *
 * @param program an absolute path
 * @param fromStudy whether the study chose any part of the command, which the user must then allow
 */
public record SimulatorCommand(
        boolean andes, String program, List<String> arguments, double timeoutSeconds, boolean fromStudy)
        implements Serializable {
    private static final String ANDES_VARIABLE = "HEADROOM_ANDES";

    /** @throws UserException if there is no such program */
    public static SimulatorCommand find(SimulatorSettings settings, Map<String, String> environment) {
        boolean fromStudy = !settings.program().isEmpty();
        Path program = fromStudy ? named(settings.program(), environment) : installedAndes(environment);
        if (program.toString().matches("(?i).*\\.(bat|cmd)[. ]*")) {
            throw new UserException("simulation.batchFile", program);
        }
        return new SimulatorCommand(
                settings.andes(), program.toString(), settings.arguments(), settings.timeoutSeconds(), fromStudy);
    }

    public SimulatorAdapter adapter() {
        return andes ? new AndesAdapter(program) : new CommandAdapter(program, arguments);
    }

    /** The program, and then each argument, on a line of its own. */
    public String text() {
        Stream<String> rest = andes
                ? Stream.of(AndesAdapter.ARGUMENTS_SHOWN)
                : arguments.stream().map(each -> '"' + each + '"');
        return rest.map(each -> "\n    " + each).collect(Collectors.joining("", program, ""));
    }

    /** Changes when the command does, or a file that it names, such as its script. */
    public String version() {
        Stream<File> files =
                Stream.concat(Stream.of(program), arguments.stream()).map(File::new);
        return files.filter(file -> file.isAbsolute() && file.isFile())
                .map(file -> file.length() + " " + file.lastModified())
                .collect(Collectors.joining("\n", text() + "\n", ""));
    }

    private static Path installedAndes(Map<String, String> environment) {
        String chosen = environment.getOrDefault(ANDES_VARIABLE, "");
        if (!chosen.isEmpty()) {
            return named(chosen, environment);
        }
        String home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
        Stream<String> documented =
                Stream.of("bin", "Scripts").map(folder -> String.join(File.separator, home, "headroom-andes", folder));
        return inFolders("andes", Stream.concat(documented, searchPath(environment)))
                .orElseThrow(() -> new UserException("simulation.noAndes"));
    }

    /** A relative path is refused, because what it names would depend on where Headroom was started. */
    private static Path named(String program, Map<String, String> environment) {
        File file = new File(program);
        if (!file.isAbsolute() && (program.contains("/") || program.contains("\\"))) {
            throw new UserException("simulation.relativeProgram", program);
        }
        Stream<String> folders = file.isAbsolute() ? Stream.ofNullable(file.getParent()) : searchPath(environment);
        return inFolders(file.getName(), folders).orElseThrow(() -> new UserException("simulation.noProgram", program));
    }

    private static Stream<String> searchPath(Map<String, String> environment) {
        return environment.entrySet().stream()
                .filter(variable -> variable.getKey().equalsIgnoreCase("PATH"))
                .flatMap(variable -> Stream.of(variable.getValue().split(File.pathSeparator, -1)));
    }

    private static Optional<Path> inFolders(String name, Stream<String> folders) {
        return folders.map(File::new)
                .filter(File::isAbsolute)
                .flatMap(folder -> Stream.of(new File(folder, name + ".exe"), new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }
}
