package headroom.store;

import static headroom.table.edit.Scenario.BASE;

import headroom.result.Schedule;
import headroom.run.session.StudySession;
import headroom.table.Studies;
import headroom.table.edit.Edit;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The process that {@link KillRounds} kills. It works on a study, and prints the number of each task that it has done. */
public final class KillVictim {
    public static final String STUDY = "study.headroom";
    public static final String COPY = "copy.headroom";
    public static final String SCENARIO = "Other";
    public static final int STEPS = 24;
    public static final int TASKS = 200;

    enum Task {
        EDIT,
        SCENARIO_EDIT,
        /** Only ever follows an edit. */
        UNDO,
        STORE_MARGINS,
        STORE_SCHEDULE,
        SAVE_COPY,
        CONVERT_OVER_COPY
    }

    private KillVictim() {}

    public static List<Task> tasks(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Task> tasks = new ArrayList<>(List.of(Task.EDIT));
        while (tasks.size() < TASKS) {
            Task next = Task.values()[random.nextInt(Task.values().length)];
            if (next == Task.UNDO) {
                tasks.add(Task.EDIT);
            }
            tasks.add(next);
        }
        return tasks;
    }

    /** Takes a folder and a seed. Each task leaves its own number, from 1, in what it writes. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        PrintStream out = System.out;
        try (StudySession session = StudySession.open(folder.resolve(STUDY))) {
            int number = 0;
            for (Task task : tasks(Long.parseLong(arguments[1]))) {
                perform(task, ++number, session, folder.resolve(COPY));
                out.println(number);
                out.flush();
            }
        }
    }

    private static void perform(Task task, int number, StudySession session, Path copy) {
        switch (task) {
            case EDIT ->
                session.apply(
                        BASE,
                        Studies.batch(Stream.concat(
                                        Stream.of(mark(session, number)),
                                        session.tables(BASE).get("series").rows().stream()
                                                .map(row -> Studies.set(
                                                        "series", row.key(), "demand", Integer.toString(number))))
                                .toArray(Edit[]::new)));
            case SCENARIO_EDIT -> session.apply(SCENARIO, Studies.batch(mark(session, number)));
            case UNDO -> session.undo();
            case STORE_MARGINS ->
                StoredResults.store(
                        session,
                        BASE,
                        IntStream.range(0, STEPS)
                                .mapToObj(hour -> StoredResults.step(hour, 1, number))
                                .toList());
            case STORE_SCHEDULE -> {
                Schedule any = StoredResults.schedule();
                StoredResults.store(
                        session,
                        BASE,
                        new Schedule(
                                any.status(), any.plan(), any.assessment(), null, number, "", List.of(), List.of()));
            }
            case SAVE_COPY -> session.saveCopy(copy);
            case CONVERT_OVER_COPY -> Studies.convert(Studies.THREE_ZONES, copy);
        }
    }

    private static Edit mark(StudySession session, int number) {
        return Studies.insert("equipment", session.newKey(), "id", "E" + number);
    }
}
