package headroom.simulation;

import headroom.run.files.CampaignRequest;
import headroom.run.files.StudyFiles;
import headroom.simulation.campaign.Campaign;
import headroom.store.csv.CsvWriting;
import headroom.table.Studies;
import headroom.table.edit.Scenario;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A copy of the two-area sample whose simulator is the {@link MockSimulator}. */
public final class TwoAreas {
    public static final Path SAMPLE = Path.of("sample-studies", "two-areas");
    public static final Path DYNAMICS = SAMPLE.resolve("two-areas.dyr");

    public final Path study;
    public final Path cases;
    public final Path out;
    private final Path starts;

    public TwoAreas(Path folder) throws IOException {
        study = Studies.copyIn(folder, SAMPLE);
        cases = folder.resolve("cases.csv");
        out = folder.resolve("out");
        starts = folder.resolve("the starts; $HOME.txt");
        table("criteria", "id,seconds,step_seconds", "angle,2,0.1");
        table(
                "transfers",
                "id,forward,source,sink,min_mw,max_mw,tolerance_mw",
                "EXPORT,WEST_EAST,NORTHWEST SOUTHWEST,NORTHEAST SOUTHEAST,200,500,50");
    }

    public void table(String name, String... lines) throws IOException {
        Files.write(study.resolve(name + ".csv"), List.of(lines));
    }

    public void list(String... lines) throws IOException {
        Files.write(cases, List.of(lines));
    }

    public void simulator(String behaviour, double timeoutSeconds) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        File classes = new File(URI.create(MockSimulator.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        String arguments = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp \"%s\" %s %s starts=\"%s\" {raw} {curves}"
                .formatted(classes, MockSimulator.class.getName(), behaviour, starts);
        Files.writeString(
                study.resolve("simulators.csv"),
                CsvWriting.text(List.of(
                        List.of("id", "kind", "program", "arguments", "timeout_seconds"),
                        List.of("MOCK", "command", java, arguments, Double.toString(timeoutSeconds)))));
    }

    /** The process id of each start of the simulator. */
    public List<String> starts() throws IOException {
        return Files.exists(starts) ? Files.readAllLines(starts) : List.of();
    }

    public List<String> output(String name) throws IOException {
        return Files.readAllLines(out.resolve(name));
    }

    public Campaign campaign() {
        StudyFiles.Loaded loaded = StudyFiles.read(study);
        return new CampaignRequest(cases, DYNAMICS, out, "", "", Optional.empty(), false)
                .open(loaded.layers().base(), loaded.outcome(Scenario.BASE).orThrow());
    }
}
