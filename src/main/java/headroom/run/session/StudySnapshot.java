package headroom.run.session;

import headroom.message.Message;
import headroom.study.read.StudyReader;
import headroom.study.read.Usages;
import headroom.table.Place;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open study at one moment. It never changes, and any thread may read it. */
public final class StudySnapshot {
    private final Layers layers;
    private final Map<String, ScenarioState> views = new HashMap<>();
    private final Optional<Message> undoLabel;
    private final Optional<Message> redoLabel;

    /** One scenario's tables and, once asked for, their validation. */
    private static final class ScenarioState {
        private final Tables tables;
        private StudyReader.@Nullable ReadResult outcome;

        ScenarioState(Tables tables) {
            this.tables = tables;
        }

        synchronized StudyReader.ReadResult validate() {
            if (outcome == null) {
                outcome = StudyReader.read(tables);
            }
            return outcome;
        }
    }

    /** @param earlier lends its validations wherever a layer's tables are the same */
    StudySnapshot(Layers layers, UndoHistory history, @Nullable StudySnapshot earlier) {
        this.layers = layers;
        undoLabel = history.undoLabel();
        redoLabel = history.redoLabel();
        Map<String, ScenarioState> before = earlier == null ? Map.of() : earlier.views;
        views.put(Scenario.BASE, stateOf(layers.base(), before.get(Scenario.BASE)));
        for (Scenario scenario : layers.scenarios()) {
            ScenarioState parent = view(scenario.parent());
            views.put(scenario.name(), stateOf(scenario.over(parent.tables), before.get(scenario.name()), parent));
        }
    }

    public Layers layers() {
        return layers;
    }

    /** Whether it names the base or one of the scenarios. */
    public boolean has(String scenario) {
        return views.containsKey(scenario);
    }

    public Tables tables(String scenario) {
        return view(scenario).tables;
    }

    /** The first call for changed tables validates them, which is too slow for the FX thread; later calls are free. */
    public StudyReader.ReadResult outcome(String scenario) {
        return view(scenario).validate();
    }

    /** The cells that name an id: under this scenario's name all of them, under those built on it any others. */
    public Map<String, List<Place>> usages(String scenario, String table, String id) {

        Map<String, List<Place>> found = new LinkedHashMap<>();
        Set<Place> seen = new HashSet<>();
        for (String layer : layers.withDescendants(scenario)) {
            for (Place place : Usages.of(tables(layer), table, id)) {
                if (seen.add(new Place(place.table(), 0, place.rowKey(), place.column()))) {
                    found.computeIfAbsent(layer, name -> new ArrayList<>()).add(place);
                }
            }
        }
        return found;
    }

    /** What undo would take back; empty if there is nothing. */
    public Optional<Message> undoLabel() {
        return undoLabel;
    }

    public Optional<Message> redoLabel() {
        return redoLabel;
    }

    private ScenarioState view(String scenario) {
        ScenarioState view = views.get(scenario);
        return view == null ? new ScenarioState(layers.tables(scenario)) : view;
    }

    private static ScenarioState stateOf(Tables tables, @Nullable ScenarioState... known) {
        Predicate<ScenarioState> same = other -> other != null && other.tables.equals(tables);
        return Stream.of(known).filter(same).findFirst().orElseGet(() -> new ScenarioState(tables));
    }
}
