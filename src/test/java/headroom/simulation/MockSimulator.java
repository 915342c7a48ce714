package headroom.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A simulator for tests, run as a process of its own. The grid is stable while the machines at buses 1 and 2 produce no
 * more than the first argument, which it finds from the RAW file. That argument may also be {@code crash} or {@code hang}.
 */
public final class MockSimulator {
    private MockSimulator() {}

    /** The arguments are the behaviour, {@code starts=FILE} for a line at each start, the RAW file and the file of curves. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String behaviour = arguments[0];
        if (behaviour.equals("hang")) {
            new ProcessBuilder(
                            ProcessHandle.current().info().command().orElseThrow(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            MockSimulator.class.getName(),
                            "child",
                            arguments[1])
                    .start()
                    .waitFor();
        }
        Files.writeString(
                Path.of(arguments[1].substring("starts=".length())),
                ProcessHandle.current().pid() + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        if (behaviour.equals("child")) {
            Thread.sleep(120_000);
            return;
        }
        StringBuilder curves = new StringBuilder("seconds");
        int machines = 0;
        double westMw = 0;
        for (String line : Files.readAllLines(Path.of(arguments[2]))) {
            String[] fields = line.replace("'", "").split(",", -1);
            if (fields.length == 20 && fields[14].equals("1")) {
                curves.append(",angle:").append(fields[0]).append(':').append(fields[1]);
                westMw += Integer.parseInt(fields[0]) <= 2 ? Double.parseDouble(fields[2]) : 0;
                machines++;
            }
        }
        boolean stable = behaviour.equals("crash") || westMw <= Double.parseDouble(behaviour);
        for (int tenths = 0; tenths <= 20; tenths++) {
            double swingDeg = stable ? 40 * Math.sin(tenths / 2.0) : 20.0 * tenths;
            curves.append('\n')
                    .append(tenths / 10.0)
                    .append(',')
                    .append(swingDeg)
                    .append(",0".repeat(machines - 1));
        }
        Files.writeString(Path.of(arguments[3]), curves);
        if (behaviour.equals("crash")) {
            System.out.println("No licence");
            System.exit(7);
        }
    }
}
