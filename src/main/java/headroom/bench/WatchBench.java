package headroom.bench;

import headroom.expression.Printer;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.Solver;
import headroom.study.Period;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.study.step.StepState;
import headroom.table.Tables;
import headroom.table.edit.Scenario;
import headroom.watch.HorizonResult;
import headroom.watch.ReplayClock;
import headroom.watch.Watch;
import headroom.watch.WatchAlarms;
import headroom.watch.WatchSource;
import headroom.watch.WatchState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps a real watch, at real speed, while every series, the unit states and an outage change twice a minute. */
final class WatchBench {
    private static final Duration BETWEEN_DROPS = Duration.ofSeconds(30);
    private static final int REPORTS = 6;
    private static final long LOOK_NANOS = 50_000_000;
    private static final double MB = 1 << 20;

    private final Tables tables;
    private final Study study;
    private final BenchReport report;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** One horizon's refreshes. A refresh is late if it ends after the next one was due. */
    private static final class Tally {
        Instant asOf = Instant.MIN;
        int refreshes;
        int late;
        long steps;
        double longestSeconds;
    }

    WatchBench(Tables tables, Study study, BenchReport report) {
        this.tables = tables;
        this.study = study;
        this.report = report;
    }

    void run(double seconds, Solver solver) {
        try {
            Path scratch = Files.createTempDirectory("headroom-watch");
            try {
                run(scratch, seconds, solver);
            } finally {
                try (Stream<Path> made = Files.walk(scratch)) {
                    made.sorted(Comparator.reverseOrder())
                            .forEach(path -> path.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void run(Path scratch, double seconds, Solver solver) throws IOException {
        Path drops = Files.createDirectory(scratch.resolve("drops"));
        Path file = scratch.resolve("alarms" + StudyFiles.EXTENSION);
        Instant start = study.span().start();
        InstantSource clock = new ReplayClock(InstantSource.system(), start, 1);
        WatchSource source = new WatchSource(Scenario.BASE, tables, study, List.of());
        try (StudySession log = StudySession.create(file, study.settings().name());
                Watch watch =
                        new Watch(source, clock, Optional.of(drops), new WatchAlarms(Optional.of(log), true), solver)) {
            watch.start();
            Instant nextDrop = start;
            for (int reports = 0; reports < REPORTS; LockSupport.parkNanos(LOOK_NANOS)) {
                Instant now = clock.instant();
                WatchState state = watch.state();
                state.horizons().forEach(horizon -> horizon.result().ifPresent(result -> count(result, now)));
                if (!now.isBefore(nextDrop)) {
                    drop(drops, state.now());
                    nextDrop = nextDrop.plus(BETWEEN_DROPS);
                }
                double passed = new Period(start, now).seconds();
                if (passed >= seconds * (reports + 1) / REPORTS) {
                    reports++;
                    long steps = tallies.values().stream()
                            .mapToLong(tally -> tally.steps)
                            .sum();
                    double fileMb = Files.size(file) / MB;
                    int alarms = state.alarms().size();
                    report.line(
                            "bench.watch", passed, steps, steps * 3600 / passed, Measured.memoryMb(), fileMb, alarms);
                }
            }
            watch.state().events().stream()
                    .filter(WatchState.Event::failure)
                    .forEach(event -> report.line("study.plain", event.line()));
        }
        for (WatchHorizon horizon : study.planning().horizons()) {
            Tally own = tallies.getOrDefault(horizon.id(), new Tally());
            double rate = horizon.refreshSeconds();
            report.line("bench.horizon", horizon.id(), own.refreshes, own.steps, own.longestSeconds, rate, own.late);
        }
    }

    private void count(HorizonResult result, Instant now) {
        Tally tally = tallies.computeIfAbsent(result.horizon().id(), id -> new Tally());
        if (!result.asOf().equals(tally.asOf)) {
            double seconds = new Period(result.asOf(), now).seconds();
            tally.asOf = result.asOf();
            tally.refreshes++;
            tally.steps += result.solvedAnew();
            tally.late += seconds > result.horizon().refreshSeconds() ? 1 : 0;
            tally.longestSeconds = Math.max(tally.longestSeconds, seconds);
        }
    }

    private void drop(Path folder, Instant now) throws IOException {
        Series series = study.series();
        List<Instant> times = series.times();
        // Downwards, so that a share stays one.
        double factor = 1 - 0.01 * random.nextDouble();
        if (!times.isEmpty()) {
            Stream<String> rows = IntStream.range(0, times.size())
                    .mapToObj(row -> series.names().stream()
                            .map(name -> Printer.number(Math.rint(1e6 * factor * series.value(name, row)) / 1e6))
                            .collect(Collectors.joining(",", study.format(times.get(row)) + ",", "")));
            write(folder, "forecast", "time," + String.join(",", series.names()), rows);
        }
        StepState state = StepState.of(study, new Period(now, now.plusSeconds(1)));
        List<String> units = List.copyOf(study.units().keySet());
        String stopped = units.get(random.nextInt(units.size()));
        Stream<String> states =
                units.stream().map(unit -> unit + (unit.equals(stopped) || state.isOut(unit) ? ",no" : ",yes"));
        write(folder, "states", "unit,online", states);
        String end = study.format(now.plus(Duration.ofDays(3)));
        String outage = String.join(",", "BENCHMARK", stopped, "out", study.format(now), end);
        write(folder, "outages", "id,equipment,kind,start,end", Stream.of(outage));
    }

    private static void write(Path folder, String name, String header, Stream<String> lines) throws IOException {
        Path draft = Files.write(
                folder.resolve(name + ".tmp"),
                Stream.concat(Stream.of(header), lines).toList());
        Files.move(draft, folder.resolve(name + ".csv"), StandardCopyOption.ATOMIC_MOVE);
    }
}
