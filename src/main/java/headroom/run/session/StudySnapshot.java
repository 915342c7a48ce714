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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open study at one moment. It never changes, and any thread may read it. */
public final class StudySnapshot {
    private final Layers layers;
    private final Map<String, ScenarioState> views = new HashMap<>();
    private final @Nullable Message undoLabel;
    private final @Nullable Message redoLabel;

    /** One scenario's tables and, once asked for, their validation. */
    private static final class ScenarioState {
        private final Tables tables;
        private volatile StudyReader.@Nullable ReadResult outcome;

        ScenarioState(Tables tables) {
            this.tables = tables;
        }

        synchronized StudyReader.ReadResult validate() {
            StudyReader.ReadResult known = outcome;
            if (known == null) {
                known = StudyReader.read(tables);
                outcome = known;
            }
            return known;
        }
    }

    /** @param earlier lends its validations wherever a layer's tables are the same */
    StudySnapshot(
            Layers layers, @Nullable Message undoLabel, @Nullable Message redoLabel, @Nullable StudySnapshot earlier) {
        this.layers = layers;
        this.undoLabel = undoLabel;
        this.redoLabel = redoLabel;
        Map<String, ScenarioState> before = earlier == null ? Map.of() : earlier.views;
        addView(Scenario.BASE, layers.base(), Stream.ofNullable(before.get(Scenario.BASE)));
        for (Scenario scenario : layers.scenarios()) {
            ScenarioState parent = view(scenario.parent());
            addView(
                    scenario.name(),
                    scenario.over(parent.tables),
                    Stream.concat(Stream.ofNullable(before.get(scenario.name())), Stream.of(parent)));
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
        for (String layer : Stream.concat(
                        Stream.of(scenario), layers.builtOn(scenario).stream().map(Scenario::name))
                .toList()) {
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
        return Optional.ofNullable(undoLabel);
    }

    public Optional<Message> redoLabel() {
        return Optional.ofNullable(redoLabel);
    }

    private void addView(String name, Tables tables, Stream<ScenarioState> known) {
        ScenarioState view = known.filter(other -> other.tables.equals(tables))
                .findFirst()
                .orElseGet(() -> new ScenarioState(tables));
        views.put(name, view);
    }

    private ScenarioState view(String scenario) {
        ScenarioState view = views.get(scenario);
        return view == null ? new ScenarioState(layers.tables(scenario)) : view;
    }
}
