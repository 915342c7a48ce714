package headroom.ui.data;

import static headroom.message.Messages.text;

import headroom.table.Place;
import headroom.table.Problem;
import headroom.table.Tables;
import headroom.table.edit.Scenario;
import headroom.ui.data.edit.NewRows;
import headroom.ui.data.edit.StudyEditor;
import headroom.ui.data.edit.StudyEditor.ScenarioPlace;
import headroom.ui.data.form.ReserveFormViewModel;
import headroom.ui.data.form.SettingsViewModel;
import headroom.ui.data.grid.GridViewModel;
import headroom.ui.data.plant.ConfigurationsViewModel;
import headroom.ui.data.plant.PlantsViewModel;
import headroom.ui.editing.DistinctProperty;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Navigator;
import headroom.ui.workspace.OpenStudy;
import headroom.ui.workspace.Run.RunKind;
import headroom.ui.workspace.RunQueue;
import headroom.ui.workspace.Snapshot;
import headroom.ui.workspace.Target;
import headroom.ui.workspace.TimeCursor;
import headroom.ui.workspace.Workers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Which page of the study's inputs is open, the guide of a new study, and a deletion that awaits an answer. FX thread. */
final class DataViewModel {
    static final String CONFIGURATIONS = "configurations";

    /** @param inGrid whether the grid shows it, and not a page of its own */
    record DataPage(String name, boolean hasForm, boolean inGrid) {
        String title() {
            return PageList.title(name);
        }
    }

    /** @param due the first step that is not done */
    record SetupProgress(List<SetupStep> done, SetupStep due, String advice, String button) {}

    final ObjectProperty<DataPage> page = new SimpleObjectProperty<>();
    final StringProperty scenarioNote = new SimpleStringProperty("");

    /** Present from when the study lacks a zone, a plant or a unit, until it has a result. */
    final ObjectProperty<Optional<SetupProgress>> setup = new SimpleObjectProperty<>(Optional.empty());

    final GridViewModel grid;
    final SettingsViewModel settings;
    final PlantsViewModel plants;
    final ReserveFormViewModel reserves;
    final ConfigurationsViewModel configurations;
    private final StudyEditor editor;
    private final OpenStudy study;
    private final Navigator navigator;
    private final RunQueue runs;

    /** By page: each goes to a place, and says whether its form shows that place. */
    private final Map<String, Predicate<Place>> forms;

    DataViewModel(StudyEditor editor, TimeCursor cursor, Navigator navigator, Workers workers, RunQueue runs) {
        this.editor = editor;
        this.navigator = navigator;
        this.runs = runs;
        study = editor.study;
        ObjectProperty<Long> plantKey = new DistinctProperty<>(0L);
        grid = new GridViewModel(editor, navigator, workers);
        settings = new SettingsViewModel(editor);
        plants = new PlantsViewModel(editor, cursor, plantKey);
        reserves = new ReserveFormViewModel(editor);
        configurations = new ConfigurationsViewModel(study, cursor, workers, plantKey);
        forms = Map.of("study", settings::reveal, "plants", plants::reveal, "reserves", reserves::reveal);
        open(SetupStep.ZONE.isDone(study.snapshot()) ? "plants" : "zones", false);
    }

    /** @param asTable whether to use the grid even if the page has a form */
    void open(String name, boolean asTable) {
        study.commitEditors();
        boolean inGrid = !name.equals(CONFIGURATIONS) && (asTable || !forms.containsKey(name));
        if (inGrid) {
            grid.open(name);
        }
        page.set(new DataPage(name, forms.containsKey(name), inGrid));
    }

    /** In a form if one shows the place, and otherwise in the grid. */
    void reveal(Place place) {
        String formPage = place.table().equals("units") ? "plants" : place.table();
        if (forms.getOrDefault(formPage, any -> false).test(place)) {
            open(formPage, false);
        } else {
            open(place.table(), true);
            grid.reveal(place);
        }
    }

    /** The number of a table's problems, or else of its rows. */
    StatusMessage badge(String table) {
        Snapshot snapshot = study.snapshot();
        Predicate<Problem> ofTable = problem -> problem.place().table().equals(table);
        List<Problem> problems = snapshot.problems().stream().filter(ofTable).toList();
        if (!problems.isEmpty()) {
            return new StatusMessage(
                    problems.get(0).isError() ? Tone.DANGER : Tone.WARNING, text("data.count", problems.size()));
        }
        int rows =
                table.equals("study") ? 0 : snapshot.tables().get(table).rows().size();
        return new StatusMessage(Tone.QUIET, rows == 0 ? "" : text("data.count", rows));
    }

    void refresh() {
        Snapshot snapshot = study.snapshot();
        boolean isBase = snapshot.scenario().equals(Scenario.BASE);
        scenarioNote.set(isBase ? "" : text("data.scenarioNote", snapshot.scenario()));
        Stream<SetupStep> finished = Stream.of(SetupStep.values()).filter(step -> step.isDone(snapshot));
        List<SetupStep> done = finished.toList();
        boolean lacksGrid = !done.containsAll(List.of(SetupStep.ZONE, SetupStep.PLANT, SetupStep.UNIT));
        boolean guiding = (lacksGrid || setup.get().isPresent()) && !done.contains(SetupStep.RUN);
        String problem =
                snapshot.problems().stream().findFirst().map(Problem::text).orElse("");
        Optional<SetupStep> due = Stream.of(SetupStep.values())
                .filter(step -> guiding && !done.contains(step))
                .findFirst();
        setup.set(due.map(step -> new SetupProgress(
                done, step, text(step.messageKey() + ".advice", problem), text(step.messageKey() + ".button"))));
    }

    /** Does what the guide asks next, or leads to where the user does it. */
    void takeDueStep() {
        Snapshot snapshot = study.snapshot();
        switch (setup.get().orElseThrow().due()) {
            case ZONE -> {
                open("zones", true);
                grid.addRow();
            }
            case LOAD -> reveal(snapshot.tables().get("zones").place(0, "load_mw"));
            case PLANT -> {
                open("plants", false);
                plants.addPlant();
            }
            case UNIT -> {
                open("plants", false);
                plants.addUnit();
            }
            case CONTINGENCY -> editor.addContingencies();
            case RESERVE -> {
                open("reserves", false);
                reserves.add();
            }
            case ERRORS -> reveal(snapshot.problems().get(0).place());
            case RUN -> {
                runs.start(RunKind.RESERVES, RunKind.SCHEDULE);
                navigator.navigate(new Target.Page("overview"));
            }
        }
    }

    String name(ScenarioPlace use) {
        String place = use.place().text();
        return isHere(use) ? place : text("data.inScenario", place, use.scenario());
    }

    void goTo(ScenarioPlace use) {
        if (!isHere(use)) {
            study.switchTo(use.scenario());
        }
        study.query((file, scenario) -> scenario, switched -> navigator.navigate(new Target.StudyCell(use.place())));
    }

    private boolean isHere(ScenarioPlace use) {
        return use.scenario().equals(study.snapshot().scenario());
    }

    /** The steps that lead from an empty study to its first result, in order. */
    enum SetupStep {
        ZONE,
        LOAD,
        PLANT,
        UNIT,
        CONTINGENCY,
        RESERVE,
        ERRORS,
        RUN;

        /** Of its name. Its advice and its button add {@code .advice} and {@code .button}. */
        String messageKey() {
            return "data.guide." + name().toLowerCase(Locale.ROOT);
        }

        boolean isDone(Snapshot snapshot) {
            Tables tables = snapshot.tables();
            return switch (this) {
                case ZONE -> !tables.get("zones").rows().isEmpty();
                case LOAD ->
                    tables.get("zones").rows().stream()
                            .anyMatch(zone -> !zone.get("load_mw").isEmpty());
                case PLANT -> !tables.get("plants").rows().isEmpty();
                case UNIT -> !tables.get("units").rows().isEmpty();
                case CONTINGENCY ->
                    UNIT.isDone(snapshot)
                            && NewRows.unitsInNoContingency(tables).isEmpty();
                case RESERVE -> !tables.get("reserves").rows().isEmpty();
                case ERRORS -> snapshot.study().isPresent();
                case RUN ->
                    !snapshot.results().reserves().isEmpty()
                            || snapshot.results().schedule().isPresent();
            };
        }
    }
}
