package headroom.run.session;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.Alarm;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.files.PlanTable;
import headroom.run.files.StudyFiles;
import headroom.store.sqlite.ResultTables;
import headroom.store.sqlite.StudyFile;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.Times;
import headroom.study.read.StudyReader;
import headroom.study.read.Usages;
import headroom.table.Problem;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.table.edit.Layers;
import headroom.table.edit.Scenario;
import headroom.table.spelling.Ambiguities;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An open {@code .headroom} file. There is no Save: each change is in the file when its method returns, and a method
 * that throws a {@link UserException} has changed nothing. A scenario is given by name, the base as
 * {@link Scenario#BASE}.
 *
 * <p>{@link #snapshot}, {@link #tables}, {@link #newKey}, {@link #path} and the listener methods never wait, and any
 * thread may call them. The rest use the disk, one caller at a time, so keep them off the FX thread.
 */
public final class StudySession implements AutoCloseable {
    /** The basis of margins that were judged against a schedule. */
    public static final String PLAN_BASIS = "plan";

    /** Some files hold those under this name. */
    private static final String EARLIER_PLAN_BASIS = "schedule";

    private final Path path;
    private final StudyFile file;
    private final boolean edits;
    private final AtomicLong highestKey;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final UndoHistory history = new UndoHistory();
    private volatile List<Problem> importWarnings = List.of();
    private volatile @Nullable Path importSource;
    private final Set<String> setAsideNames = new HashSet<>();
    private volatile StudySnapshot snapshot;

    /** Called on the thread that made the change, once it is in the file. */
    public interface Listener {
        void studyChanged(StudySnapshot snapshot);

        default void resultsChanged(String scenario) {}
    }

    private StudySession(Path path, StudyFile file, boolean edits) {
        this.path = path;
        this.file = file;
        this.edits = edits;
        this.snapshot = new StudySnapshot(file.read(), history, null);
        this.highestKey = new AtomicLong(snapshot.layers().highestKey());
    }

    /**
     * A study with errors opens too, so that it can be mended. So does a file that is read-only or open in another
     * Headroom, which refuses changes: see {@link #whyUnchangeable}.
     */
    public static StudySession open(Path path) {
        StudySession session = open(path, true);
        session.whyUnchangeable();
        return session;
    }

    /** Storing a run harms no edit, so others may edit the study meanwhile. They may not replace it. */
    public static StudySession openToStoreRuns(Path path) {
        StudySession session = open(path, false);
        session.file.lockForStoringRuns();
        return session;
    }

    private static StudySession open(Path path, boolean edits) {
        StudyFiles.refuseWorkbook(path);
        StudyFile file = StudyFile.open(path);
        try {
            return new StudySession(path.toAbsolutePath(), file, edits);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Makes a file from a study in any form, and opens it. See {@link StudyFiles#freeFileFor} for a name. */
    public static StudySession importFrom(Path source, Path newFile) {
        StudyFiles.requireNew(newFile);
        StudyFiles.Loaded loaded = StudyFiles.read(source);
        StudyFiles.convert(loaded.layers(), source, newFile);
        StudySession session = open(newFile);
        session.importWarnings = loaded.warnings();
        session.importSource = source;
        return session;
    }

    /** A study with a name, this machine's time zone and a day of hourly steps, and no grid yet. */
    public static StudySession create(Path newFile, String name) {
        StudyFiles.requireNew(newFile);
        StudyFile.create(newFile, Layers.of(StudyFiles.blank(name, ZonedDateTime.now(ZoneId.systemDefault()))));
        return open(newFile);
    }

    /** What was said of the files that this one was just made from. */
    public List<Problem> importWarnings() {
        return importWarnings;
    }

    /** Reads the files that this one was just made from again, in another encoding, as one edit. */
    public StudySnapshot importAgain(Charset encoding) {
        Layers read =
                StudyFiles.read(Objects.requireNonNull(importSource), encoding).layers();
        return change(Message.of("files.rereadLabel", encoding.name()), layers -> read);
    }

    public Path path() {
        return path;
    }

    public StudySnapshot snapshot() {
        return snapshot;
    }

    public Tables tables(String scenario) {
        return snapshot.tables(scenario);
    }

    /** See {@link StudySnapshot#outcome}. */
    public StudyReader.ReadResult outcome(String scenario) {
        return snapshot.outcome(scenario);
    }

    /** A key for a new row, which no table of any layer uses. */
    public long newKey() {
        return highestKey.incrementAndGet();
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    /** One transaction and one undo step. Edits that leave the study invalid are kept: see its outcome. */
    public StudySnapshot apply(String scenario, Batch batch) {
        return change(new DecisionLog.Occasion(batch, scenario), layers -> DecisionLog.edited(layers, scenario, batch));
    }

    /** As {@link #rename} for each of a table's ids that is given a new one, and then the batch, all in one undo step. */
    public StudySnapshot apply(String scenario, Batch batch, String table, Map<String, String> newIds) {
        return change(new DecisionLog.Occasion(batch, scenario), layers -> {
            Layers renamed = layers;
            for (Map.Entry<String, String> id : newIds.entrySet()) {
                renamed = renamed.rewrite(scenario, tables -> Usages.rename(tables, table, id.getKey(), id.getValue()));
            }
            return DecisionLog.edited(renamed, scenario, batch);
        });
    }

    /** Renames an id of a table, or a series of {@code series}, wherever this layer and those built on it use it. */
    public StudySnapshot rename(String scenario, String table, String id, String newId) {
        Message label = Message.of("edit.rename", id, newId);
        return change(label, layers -> layers.rewrite(scenario, tables -> Usages.rename(tables, table, id, newId)));
    }

    /** Respells, in every layer, the dates and numbers that can be read in two ways. */
    public StudySnapshot settle(Ambiguities.Choices choices) {
        return change(Message.of("files.settleLabel"), layers -> StudyFiles.settled(layers, choices));
    }

    public synchronized StudySnapshot createScenario(String name, String parent) {
        Message label = Message.of("edit.createScenario", name);
        return change(label, layers -> layers.create(name, parent), Map.of(newSetAsideName(), name));
    }

    /** See {@link Layers#copy}. The copy starts with no results. */
    public synchronized StudySnapshot copyScenario(String source, String name) {
        Message label = Message.of("edit.createScenario", name);
        return change(label, layers -> layers.copy(source, name), Map.of(newSetAsideName(), name));
    }

    public StudySnapshot renameScenario(String name, String newName) {
        Message label = Message.of("edit.rename", name, newName);
        return change(label, layers -> layers.rename(name, newName), Map.of(name, newName));
    }

    /** Scenarios built on it take over its edits. Undo brings it back with its results. */
    public synchronized StudySnapshot deleteScenario(String name) {
        Message label = Message.of("edit.deleteScenario", name);
        return change(label, layers -> layers.delete(name), Map.of(name, newSetAsideName()));
    }

    /** Does nothing if there is nothing to undo. */
    public synchronized StudySnapshot undo() {
        requireCurrent();
        return history.undo(step -> write(step, DecisionEntry.EntryCause.UNDONE))
                .map(this::publish)
                .orElse(snapshot);
    }

    public synchronized StudySnapshot redo() {
        requireCurrent();
        return history.redo(step -> write(step, DecisionEntry.EntryCause.REDONE))
                .map(this::publish)
                .orElse(snapshot);
    }

    /**
     * Takes in what another program has written to the file. If that changed the study, undo starts afresh.
     *
     * @return whether the study changed
     */
    public synchronized boolean refresh() {
        if (!file.changedElsewhere()) {
            return false;
        }
        Layers found = file.read();
        boolean changed = !found.equals(snapshot.layers());
        if (changed) {
            history.clear();
            publish(found);
        }
        Stream.concat(Stream.of(Scenario.BASE), found.names().stream()).forEach(this::announceResults);
        return changed;
    }

    /** With its scenarios, and its results too if the target is a {@code .headroom} file. This session stays on its own file. */
    public synchronized void saveCopy(Path target) {
        StudyFiles.requireDifferent(path, target);
        if (StudyFiles.isStudyFile(target)) {
            file.copyTo(target);
            try (StudyFile copy = StudyFile.open(target)) {
                copy.results().discard(setAsideNames);
            }
        } else {
            refresh();
            StudyFiles.convert(snapshot.layers(), path, target);
        }
    }

    /** Empty if this session may change the file, which it then keeps other Headrooms from doing. */
    public synchronized Optional<Message> whyUnchangeable() {
        try {
            file.lockForEditing();
            return file.isReadOnly() ? Optional.of(Message.of("safety.readOnly", path)) : Optional.empty();
        } catch (UserException e) {
            return Optional.of(e.reason());
        }
    }

    /** Finds out, before a long run, whether its results could be stored. */
    public synchronized void requireWritable() {
        file.requireWritable();
    }

    /**
     * Logs one run, and replaces the stored steps that these overlap. It is not an undo step.
     *
     * @param basis keeps another set of margins apart from the usual one, such as those judged against a schedule
     */
    public synchronized void storeReserves(RunRecord run, String basis, List<StepReserves> steps) {
        if (!steps.isEmpty()) {
            resultsToChange().storeReserves(run, basis, steps, timeText(run.scenario()));
            announceResults(run.scenario());
        }
    }

    /** Logs one run, and replaces the stored schedule. It is not an undo step. */
    public synchronized void storeSchedule(RunRecord run, Schedule schedule) {
        Study study = outcome(run.scenario()).study();
        Function<String, List<List<Object>>> planRows =
                name -> study == null ? List.of() : PlanTable.named(name).rows(study, schedule);
        resultsToChange().storeSchedule(run, schedule, timeText(run.scenario()), planRows);
        announceResults(run.scenario());
    }

    /** In order of time. They may be outdated: compare each one's input hash with its step's. */
    public List<StepReserves> reserves(String scenario) {
        return reserves(scenario, "");
    }

    public synchronized List<StepReserves> reserves(String scenario, String basis) {
        return file.results().reserves(scenario, basis);
    }

    /** Those that were judged against a schedule, in order of time. They may be outdated too. */
    public List<StepReserves> planReserves(String scenario) {
        Map<Period, StepReserves> steps = new HashMap<>();
        Stream.of(EARLIER_PLAN_BASIS, PLAN_BASIS)
                .flatMap(basis -> reserves(scenario, basis).stream())
                .forEach(step -> steps.put(new Period(step.start(), step.end()), step));
        Comparator<StepReserves> byTime = Comparator.comparing(StepReserves::start);
        return steps.values().stream().sorted(byTime).toList();
    }

    /** It may be outdated: compare its input hash with the horizon's. */
    public synchronized Optional<Schedule> schedule(String scenario) {
        return file.results().schedule(scenario);
    }

    /** The newest first. */
    public synchronized List<RunRecord> runs(String scenario) {
        return file.results().runs(scenario, false);
    }

    /** Those that the stored results come from, the newest first. */
    public synchronized List<RunRecord> runsInUse(String scenario) {
        return file.results().runs(scenario, true);
    }

    /** Of every scenario, the oldest first. */
    public synchronized List<Alarm> alarms() {
        return file.alarms().read();
    }

    /** Logs new alarms, and the acknowledgement of those that are logged. It is not an undo step. */
    public synchronized void logAlarms(List<Alarm> alarms) {
        file.alarms().log(alarms);
    }

    @Override
    public synchronized void close() {
        try (file) {
            file.results().discard(setAsideNames);
        } finally {
            setAsideNames.clear();
        }
    }

    private StudySnapshot change(Message label, UnaryOperator<Layers> change) {
        return change(label, change, Map.of());
    }

    private StudySnapshot change(Message label, UnaryOperator<Layers> change, Map<String, String> resultMoves) {
        return change(new DecisionLog.Occasion(label, null, resultMoves), change);
    }

    private synchronized StudySnapshot change(DecisionLog.Occasion occasion, UnaryOperator<Layers> change) {
        requireCurrent();
        Layers before = snapshot.layers();
        Layers after = DecisionLog.recorded(before, change.apply(before), occasion);
        UndoHistory.UndoStep step = new UndoHistory.UndoStep(occasion.label(), before, after, occasion.renamed());
        if (step.after().equals(step.before())) {
            return snapshot;
        }
        write(step);
        history.add(step);
        return publish(step.after());
    }

    /** An undo or a redo does not take the log of decisions with it. */
    private Layers write(UndoHistory.UndoStep step, DecisionEntry.EntryCause cause) {
        Layers before = snapshot.layers();
        Layers after = DecisionLog.recorded(
                before, step.after(), new DecisionLog.Occasion(step.label(), cause, step.resultMoves()));
        write(new UndoHistory.UndoStep(step.label(), before, after, step.resultMoves()));
        return after;
    }

    private void write(UndoHistory.UndoStep step) {
        file.lockForEditing();
        file.write(step.before(), step.after(), step.resultMoves());
        setAsideNames.removeAll(step.resultMoves().keySet());
        step.resultMoves().values().stream()
                .filter(name -> !step.after().names().contains(name))
                .forEach(setAsideNames::add);
    }

    private ResultTables resultsToChange() {
        if (edits) {
            file.lockForEditing();
        }
        return file.results();
    }

    private void requireCurrent() {
        if (refresh()) {
            throw new UserException("store.changedElsewhere", path);
        }
    }

    private StudySnapshot publish(Layers layers) {
        highestKey.accumulateAndGet(layers.highestKey(), Math::max);
        StudySnapshot next = new StudySnapshot(layers, history, snapshot);
        snapshot = next;
        listeners.forEach(listener -> listener.studyChanged(next));
        return next;
    }

    private void announceResults(String scenario) {
        listeners.forEach(listener -> listener.resultsChanged(scenario));
    }

    /** A name under which a scenario's results wait while the scenario is deleted but could come back. */
    private static String newSetAsideName() {
        return "deleted " + UUID.randomUUID();
    }

    private Function<Instant, String> timeText(String scenario) {
        Study study = outcome(scenario).study();
        return study == null ? time -> Times.format(time, ZoneOffset.UTC) : study::format;
    }
}
