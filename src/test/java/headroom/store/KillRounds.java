package headroom.store;

import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.run.session.StudySession;
import headroom.store.KillVictim.Task;
import headroom.store.sqlite.StudyFile;
import headroom.table.Studies;
import headroom.table.Tables;
import headroom.table.edit.Layers;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Kills a working process at seeded points, and checks that its files hold every task that it confirmed, and either
 * all or nothing of the one that it was at.
 */
public final class KillRounds {
    private static final int MOST_TASKS_BEFORE_THE_KILL = 16;

    /** What a file holds, as the numbers of the tasks that wrote it; 0 for none. */
    private record Content(List<Integer> edits, List<Integer> scenarioEdits, int margins, int schedule, int runs) {
        static final Content FRESH = new Content(List.of(), List.of(), 0, 0, 0);

        Content after(Task task, int number) {
            return switch (task) {
                case EDIT -> new Content(with(edits, number), scenarioEdits, margins, schedule, runs);
                case SCENARIO_EDIT -> new Content(edits, with(scenarioEdits, number), margins, schedule, runs);
                case UNDO -> new Content(edits.subList(0, edits.size() - 1), scenarioEdits, margins, schedule, runs);
                case STORE_MARGINS -> new Content(edits, scenarioEdits, number, schedule, runs + 1);
                case STORE_SCHEDULE -> new Content(edits, scenarioEdits, margins, number, runs + 1);
                case SAVE_COPY, CONVERT_OVER_COPY -> this;
            };
        }

        private static List<Integer> with(List<Integer> numbers, int number) {
            return Stream.concat(numbers.stream(), Stream.of(number)).toList();
        }
    }

    /** @param inWrite whether the kill left a journal or a draft behind */
    record Outcome(Task interrupted, boolean inWrite) {}

    private KillRounds() {}

    /** Takes an empty folder, the number of rounds and the first seed. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int rounds = Integer.parseInt(arguments[1]);
        List<Outcome> outcomes = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            long seed = Long.parseLong(arguments[2]) + round;
            outcomes.add(round(Path.of(arguments[0], "seed-" + seed), seed));
        }
        for (Task task : Task.values()) {
            List<Outcome> during =
                    outcomes.stream().filter(one -> one.interrupted() == task).toList();
            System.out.printf(
                    "%-18s %3d kills, %3d of them in mid-write%n",
                    task,
                    during.size(),
                    during.stream().filter(Outcome::inWrite).count());
        }
        System.out.println(rounds + " passed, 0 failed");
    }

    /** @throws AssertionError if anything was lost */
    static Outcome round(Path folder, long seed) throws IOException, InterruptedException {
        Path study = folder.resolve(KillVictim.STUDY);
        Path copy = folder.resolve(KillVictim.COPY);
        StudyFile.create(study, Layers.of(Studies.threeZones()).create(KillVictim.SCENARIO, BASE));
        Files.copy(study, copy);
        int confirmed = workUntilKilled(folder, seed);
        boolean inWrite;
        try (Stream<Path> left = Files.list(folder)) {
            inWrite = left.map(file -> String.valueOf(file.getFileName()))
                    .anyMatch(name -> name.endsWith("-journal") || name.startsWith(".headroom-"));
        }
        List<Task> tasks = KillVictim.tasks(seed);
        assertThat(List.of(content(study), content(copy)))
                .as("seed %d, killed after task %d", seed, confirmed)
                .isIn(expected(tasks.subList(0, confirmed)), expected(tasks.subList(0, confirmed + 1)));
        return new Outcome(tasks.get(confirmed), inWrite);
    }

    /** @param scratch for the native library that SQLite unpacks, which a killed process cannot remove */
    public static ProcessBuilder victim(Path folder, long seed, Path scratch) {
        return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Duser.language=en",
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                KillVictim.class.getName(),
                folder.toString(),
                Long.toString(seed));
    }

    /** Gives the number of the last task that the process confirmed. */
    private static int workUntilKilled(Path folder, long seed) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(~seed);
        int tasksBefore = 2 + random.nextInt(MOST_TASKS_BEFORE_THE_KILL);
        Process victim = victim(folder, seed, folder)
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        try (BufferedReader confirmations = victim.inputReader(StandardCharsets.UTF_8)) {
            long[] nanos = new long[tasksBefore];
            for (int i = 0; i < tasksBefore; i++) {
                assertThat(confirmations.readLine())
                        .as("see errors.txt in %s", folder)
                        .isEqualTo(Integer.toString(i + 1));
                nanos[i] = System.nanoTime();
            }
            long meanTaskNanos = (nanos[tasksBefore - 1] - nanos[0]) / (tasksBefore - 1);
            LockSupport.parkNanos((long) (random.nextDouble() * meanTaskNanos));
            // The handle sends SIGKILL as the process does, but leaves the pipe open, with its last confirmations.
            assertThat(victim.toHandle().destroyForcibly()).isTrue();
            assertThat(victim.waitFor()).as("it did not end by itself").isNotZero();
            assertThat(folder.resolve("errors.txt")).content().doesNotContain("Exception");
            return tasksBefore + (int) confirmations.lines().count();
        } finally {
            victim.destroyForcibly();
        }
    }

    /** Of the study, then of its copy. */
    private static List<Content> expected(List<Task> done) {
        Content study = Content.FRESH;
        Content copy = Content.FRESH;
        for (int i = 0; i < done.size(); i++) {
            study = study.after(done.get(i), i + 1);
            if (done.get(i) == Task.SAVE_COPY) {
                copy = study;
            } else if (done.get(i) == Task.CONVERT_OVER_COPY) {
                copy = Content.FRESH;
            }
        }
        return List.of(study, copy);
    }

    /** It also checks that the file is sound, that no task is there in part, and that it takes another edit. */
    private static Content content(Path file) {
        try (StudySession session = StudySession.open(file)) {
            assertThat(Sql.query(file, "pragma integrity_check")).containsExactly("ok");
            List<Integer> edits = marks(session.tables(BASE));
            List<Integer> scenarioEdits = session.snapshot().has(KillVictim.SCENARIO)
                    ? marks(session.tables(KillVictim.SCENARIO)).stream()
                            .filter(mark -> !edits.contains(mark))
                            .toList()
                    : List.of();
            assertThat(Studies.column(session.tables(BASE), "series", "demand"))
                    .isEqualTo(
                            edits.isEmpty()
                                    ? Studies.column(Studies.threeZones(), "series", "demand")
                                    : Collections.nCopies(
                                            KillVictim.STEPS, String.valueOf(edits.get(edits.size() - 1))));
            List<Integer> margins = session.reserves(BASE).stream()
                    .map(step -> (int) step.margins().get(0).marginMw().orElseThrow())
                    .toList();
            int margin = margins.isEmpty() ? 0 : margins.get(0);
            assertThat(margins).isEqualTo(Collections.nCopies(margin == 0 ? 0 : KillVictim.STEPS, margin));
            int schedule =
                    session.schedule(BASE).map(found -> (int) found.seconds()).orElse(0);
            Content content = new Content(
                    edits, scenarioEdits, margin, schedule, session.runs(BASE).size());
            session.createScenario("After the kill", BASE);
            return content;
        }
    }

    private static List<Integer> marks(Tables tables) {
        return Studies.column(tables, "equipment", "id").stream()
                .map(id -> Integer.valueOf(id.substring(1)))
                .toList();
    }
}
