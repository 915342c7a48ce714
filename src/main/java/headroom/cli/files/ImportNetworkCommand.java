package headroom.cli.files;

import headroom.cli.console.Subcommand;
import headroom.cli.option.ReadingOptions;
import headroom.message.UserException;
import headroom.network.io.ImportChoices;
import headroom.network.io.NetworkMerge;
import headroom.network.io.NetworkOutline;
import headroom.network.io.NetworkOutlines;
import headroom.network.io.NetworkStudy;
import headroom.run.files.NetworkFiles;
import headroom.run.files.Overwrites;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.study.read.StudyReader;
import headroom.table.InvalidStudyException;
import headroom.table.edit.Batch;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a study from a network file, or puts the network into a study. */
@Command(name = "import-network")
public final class ImportNetworkCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "networkFile")
    private Path file;

    @Option(names = "--out", paramLabel = "STUDY", descriptionKey = "networkOut")
    private @Nullable Path out;

    @Option(names = "--into", paramLabel = "STUDY", descriptionKey = "networkInto")
    private @Nullable Path into;

    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "networkScenario")
    private String scenario = Scenario.BASE;

    @Option(names = "--zones", paramLabel = "KIND", descriptionKey = "networkZones")
    private ImportChoices.ZoneBasis zones = ImportChoices.DEFAULT.zones();

    @Option(names = "--zone", paramLabel = "AREA=ZONE", descriptionKey = "networkZone")
    private Map<String, String> zoneIds = new LinkedHashMap<>();

    @Option(names = "--plants", paramLabel = "KIND", descriptionKey = "networkPlants")
    private ImportChoices.PlantBasis plants = ImportChoices.DEFAULT.plants();

    @Option(names = "--plant", paramLabel = "GENERATOR=PLANT", descriptionKey = "networkPlant")
    private Map<String, String> plantIds = new LinkedHashMap<>();

    @Option(names = "--add-units", descriptionKey = "networkAddUnits")
    private boolean addUnits;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        if (out != null) {
            Overwrites.refuseInput(file, out);
        }
        // A study that is there already holds the user's work, so it is added to and never replaced.
        Path study = into == null && out != null && holdsStudy(out) ? out : into;
        ImportChoices choices = new ImportChoices(zones, zoneIds, plants, plantIds, addUnits);
        if (study == null) {
            create(choices);
        } else {
            merge(study, choices);
        }
        if (out == null) {
            terminal.say("import.previewOnly");
        }
        return DONE;
    }

    private void create(ImportChoices choices) {
        if (!scenario.equals(Scenario.BASE)) {
            throw new UserException("import.scenarioNeedsStudy");
        }
        NetworkStudy study = NetworkFiles.study(file, NetworkOutlines.ofFile(file), choices);
        terminal.accept(StudyReader.read(study.tables()));
        terminal.printLine(study.contents());
        study.notes().forEach(terminal::warn);
        if (out != null) {
            StudyFiles.write(Layers.of(study.tables()), file, out);
        }
    }

    private void merge(Path study, ImportChoices choices) {
        boolean inPlace = out != null && StudyFiles.isSame(study, out);
        if (inPlace && StudyFiles.isWorkbook(study)) {
            throw new UserException("import.workbookInPlace", study);
        }
        StudyFiles.Loaded loaded = reading.read(terminal, study);
        String layer = loaded.scenarioNamed(scenario);
        NetworkOutline outline = NetworkOutlines.ofFile(file);
        if (inPlace && !StudyFiles.isImported(study)) {
            try (StudySession session = StudySession.open(study)) {
                session.apply(layer, edit(session.snapshot().layers(), layer, outline, choices, session::newKey));
            }
            return;
        }
        Layers layers = loaded.layers();
        Layers merged = layers.apply(
                layer, edit(layers, layer, outline, choices, new AtomicLong(layers.highestKey())::incrementAndGet));
        if (out != null && inPlace) {
            StudyFiles.write(merged, file, out);
        } else if (out != null) {
            StudyFiles.convert(merged, study, out);
        }
    }

    private Batch edit(
            Layers layers, String layer, NetworkOutline outline, ImportChoices choices, LongSupplier newKey) {
        NetworkMerge merge =
                NetworkMerge.of(layers, layer, NetworkMerge.stored(layers.tables(layer)), outline, choices, newKey);
        merge.report().forEach(terminal::printLine);
        merge.changes().forEach(terminal::printLine);
        merge.warnings().forEach(terminal::warn);
        if (!merge.errors().isEmpty()) {
            terminal.error("import.wouldBreak");
            throw new InvalidStudyException(merge.errors());
        }
        return merge.batch();
    }

    private static boolean holdsStudy(Path path) {
        return Files.isDirectory(path) ? Files.exists(path.resolve("study.csv")) : Files.exists(path);
    }
}
