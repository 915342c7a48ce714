package headroom.table.edit;

import static java.util.Objects.requireNonNull;

import headroom.message.UserException;
import headroom.table.Row;
import headroom.table.Tables;
import headroom.table.edit.Edit.DeleteRow;
import headroom.table.edit.Edit.InsertRow;
import headroom.table.edit.Edit.MoveRow;
import headroom.table.edit.Edit.SetCell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * All of a study's text: the base and its scenarios. A method that is given an unknown scenario, or a name that
 * cannot be used, throws a {@link UserException}.
 *
 * @param scenarios each comes after its parent
 */
public record Layers(Tables base, List<Scenario> scenarios) {
    private interface Rebuild {
        Scenario of(Scenario above, Tables oldParent, Tables newParent);
    }

    public Layers {
        scenarios = List.copyOf(scenarios);
    }

    public static Layers of(Tables base) {
        return new Layers(base, List.of());
    }

    /** The scenarios' names, without the base. */
    public List<String> names() {
        return scenarios.stream().map(Scenario::name).toList();
    }

    public Scenario scenario(String name) {
        int index = names().indexOf(name);
        if (index < 0) {
            String key = scenarios.isEmpty() ? "edit.noScenarios" : "edit.unknownScenario";
            throw new UserException(key, name, String.join(", ", names()));
        }
        return scenarios.get(index);
    }

    public Tables tables(String name) {
        Deque<Scenario> chain = new ArrayDeque<>();
        String wanted = name.equals(Scenario.BASE) ? name : scenario(name).name();
        for (int i = scenarios.size() - 1; i >= 0; i--) {
            if (scenarios.get(i).name().equals(wanted)) {
                chain.push(scenarios.get(i));
                wanted = scenarios.get(i).parent();
            }
        }
        Tables tables = base;
        for (Scenario scenario : chain) {
            tables = scenario.over(tables);
        }
        return tables;
    }

    /** No row, and no edit of any layer, has a key above this. */
    public long highestKey() {
        Stream<Row> rows = base.byName().values().stream().flatMap(table -> table.rows().stream());
        Stream<Edit> edits = scenarios.stream().flatMap(scenario -> scenario.edits().stream());
        return Stream.concat(rows.map(Row::key), edits.map(Layers::keyOf)).reduce(0L, Math::max);
    }

    /** The edits show through in the scenarios built on this one. */
    public Layers apply(String name, Batch batch) {
        Rebuild follow = (above, oldParent, newParent) -> above.following(batch.edits(), oldParent, newParent);
        return rebuilt(showing(name, batch.applyTo(tables(name)), batch.edits()), name, follow);
    }

    /** Makes one change, such as a new name, in a layer and in the cells that each layer built on it holds itself. */
    public Layers rewrite(String name, Function<Tables, List<Edit>> change) {
        Tables own = tables(name);
        List<Edit> ownEdits = change.apply(own);
        Layers changed = showing(name, TableBuilder.apply(own, ownEdits, true), renames(ownEdits));
        return rebuilt(changed, name, (above, oldParent, newParent) -> {
            Tables old = above.over(oldParent);
            List<Edit> edits = change.apply(old);
            return above.showing(TableBuilder.apply(old, edits, true), newParent, renames(edits));
        });
    }

    /** Whether it holds for the tables of the base or of some scenario. Each is worked out once. */
    public boolean anyLayer(Predicate<Tables> test) {
        Map<String, Tables> shown = new HashMap<>(Map.of(Scenario.BASE, base));
        for (Scenario scenario : scenarios) {
            Tables tables = scenario.over(requireNonNull(shown.get(scenario.parent())));
            if (!scenario.edits().isEmpty() && test.test(tables)) {
                return true;
            }
            shown.put(scenario.name(), tables);
        }
        return test.test(base);
    }

    public Layers create(String name, String parent) {
        if (!parent.equals(Scenario.BASE)) {
            scenario(parent);
        }
        return add(new Scenario(name, parent, List.of()));
    }

    /** The copy has the same parent and edits, and does not follow its source. A copy of the base is built on it. */
    public Layers copy(String source, String name) {
        Scenario copied = source.equals(Scenario.BASE) ? new Scenario(name, source, List.of()) : scenario(source);
        return add(new Scenario(name, copied.parent(), copied.edits()));
    }

    public Layers rename(String name, String newName) {
        requireFree(newName, scenario(name).name());
        UnaryOperator<String> renamed = other -> other.equals(name) ? newName : other;
        List<Scenario> all = new ArrayList<>(scenarios);
        all.replaceAll(each -> new Scenario(renamed.apply(each.name()), renamed.apply(each.parent()), each.edits()));
        return new Layers(base, all);
    }

    /** The scenarios built on it take over its edits, so they show what they showed before. */
    public Layers delete(String name) {
        Scenario gone = scenario(name);
        Layers changed = this;
        for (Scenario child : scenarios) {
            if (child.parent().equals(name)) {
                List<Edit> both = new ArrayList<>(gone.edits());
                both.addAll(child.edits());
                Scenario merged = new Scenario(child.name(), gone.parent(), both);
                changed = changed.replace(merged.showing(tables(child.name()), tables(gone.parent()), List.of()));
            }
        }
        List<Scenario> left = new ArrayList<>(changed.scenarios);
        left.remove(gone);
        return new Layers(base, left);
    }

    /** The scenarios built on one, directly or not, parents first. */
    public List<Scenario> builtOn(String name) {
        Set<String> below = new HashSet<>(Set.of(name));
        List<Scenario> above = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            if (below.contains(scenario.parent())) {
                below.add(scenario.name());
                above.add(scenario);
            }
        }
        return above;
    }

    /** The name itself, then those of the scenarios built on it. */
    public List<String> withDescendants(String name) {
        return Stream.concat(Stream.of(name), builtOn(name).stream().map(Scenario::name))
                .toList();
    }

    /** Takes a change of one layer through those built on it, in one pass. */
    private Layers rebuilt(Layers changed, String name, Rebuild rebuild) {
        Map<String, Tables> before = new HashMap<>(Map.of(name, tables(name)));
        Map<String, Tables> after = new HashMap<>(Map.of(name, changed.tables(name)));
        List<Scenario> all = new ArrayList<>();
        for (Scenario scenario : changed.scenarios) {
            Tables oldParent = before.get(scenario.parent());
            Tables newParent = after.get(scenario.parent());
            if (oldParent == null || newParent == null) {
                all.add(scenario);
            } else {
                Scenario made = rebuild.of(scenario, oldParent, newParent);
                before.put(scenario.name(), scenario.over(oldParent));
                after.put(scenario.name(), made.over(newParent));
                all.add(made);
            }
        }
        return new Layers(changed.base, all);
    }

    private static List<Edit> renames(List<Edit> edits) {
        return edits.stream().filter(Edit.RenameColumn.class::isInstance).toList();
    }

    private Layers showing(String name, Tables wanted, List<Edit> made) {
        if (name.equals(Scenario.BASE)) {
            return new Layers(wanted, scenarios);
        }
        Scenario scenario = scenario(name);
        return replace(scenario.showing(wanted, tables(scenario.parent()), made));
    }

    private Layers add(Scenario scenario) {
        requireFree(scenario.name(), Scenario.BASE);
        return new Layers(
                base, Stream.concat(scenarios.stream(), Stream.of(scenario)).toList());
    }

    private Layers replace(Scenario scenario) {
        List<Scenario> all = new ArrayList<>(scenarios);
        all.replaceAll(other -> other.name().equals(scenario.name()) ? scenario : other);
        return new Layers(base, all);
    }

    private void requireFree(String name, String ownName) {
        if (name.isEmpty() || !name.equals(name.strip()) || name.chars().anyMatch(Character::isISOControl)) {
            throw new UserException("edit.badScenarioName");
        }
        if (name.equalsIgnoreCase("base")
                || names().stream().anyMatch(other -> !other.equals(ownName) && other.equalsIgnoreCase(name))) {
            throw new UserException("edit.scenarioTaken", name);
        }
    }

    private static long keyOf(Edit edit) {
        if (edit instanceof SetCell set) {
            return set.key();
        } else if (edit instanceof InsertRow insert) {
            return Math.max(insert.row().key(), insert.beforeKey());
        } else if (edit instanceof MoveRow move) {
            return Math.max(move.key(), move.beforeKey());
        }
        return edit instanceof DeleteRow delete ? delete.key() : 0;
    }
}
