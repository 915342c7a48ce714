package headroom.season;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.table.Sketch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random small seasons against brute force, on margins worked out by hand. Plant A has three units of 100 MW behind a limit,
 * which each line that is out lowers, and plant B has two of 60 MW. One unit out lifts the limit, so an outage can help.
 */
class EnumeratedSeasonTest {
    private static final int DAYS = 6;
    private static final List<String> EQUIPMENT = List.of("A1", "A2", "B1", "B2", "L1", "L2");

    private record Work(String equipment, int days, int first, int last, String crew, int after, int priority) {}

    private static double marginMw(Set<String> out, double loadMw) {
        Function<String, Long> count =
                prefix -> out.stream().filter(id -> id.startsWith(prefix)).count();
        double limitMw = Math.min(260 - 70 * count.apply("L") + (out.contains("B1") ? 90 : 0), 280);
        return Math.min(limitMw, 100 * (3 - count.apply("A"))) + 60 * (2 - count.apply("B")) - loadMw;
    }

    /** What is to be as high as can be, from its first figure on; null if the starts break a rule. */
    private static long[] score(List<Work> works, double[] loadsMw, int[] starts) {
        long[] placed = new long[2];
        List<Set<String>> out =
                Stream.<Set<String>>generate(HashSet::new).limit(DAYS).toList();
        Set<String> busy = new HashSet<>();
        for (int i = 0; i < starts.length; i++) {
            Work work = works.get(i);
            if (starts[i] < 0) {
                continue;
            }
            placed[work.priority - 1]++;
            boolean early = work.after >= 0
                    && (starts[work.after] < 0 || starts[work.after] + works.get(work.after).days > starts[i]);
            if (early || starts[i] < work.first || starts[i] + work.days > work.last) {
                return null;
            }
            for (int day = starts[i]; day < starts[i] + work.days; day++) {
                out.get(day).add(work.equipment);
                if (!work.crew.isEmpty() && !busy.add(work.crew + day)) {
                    return null;
                }
            }
        }
        long[] marginsMw = IntStream.range(0, DAYS)
                .mapToLong(day -> Math.round(marginMw(out.get(day), loadsMw[day])))
                .sorted()
                .toArray();
        return marginsMw[0] < 0
                ? null
                : LongStream.concat(Arrays.stream(placed), Arrays.stream(marginsMw))
                        .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void thePlacementIsTheBestThatThereIs(int seed) {
        Random random = new Random(seed);
        double[] loadsMw = random.ints(DAYS, 190, 370).asDoubleStream().toArray();
        Sketch sketch = Sketch.city()
                .plant("A", "CITY", 3, "0,80,100,100")
                .plant("B", "CITY", 2, "0,50,60,60")
                .loads(1440, loadsMw)
                .add("equipment", "id", "L1", "L2")
                .limit("T", "P(A)", "<=", "min(260 - 70*out(L1) - 70*out(L2) + 90*out(B1), 280)")
                .add("reserves", "id,direction,yield,requirement,restore", "EASY,up,max,-15,yes", "R,up,max,0,yes");
        List<Work> works = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Work work = new Work(
                    EQUIPMENT.get(random.nextInt(EQUIPMENT.size())),
                    1 + random.nextInt(2),
                    random.nextInt(2),
                    DAYS - random.nextInt(2),
                    List.of("", "ONE", "TWO").get(random.nextInt(3)),
                    i > 0 && random.nextInt(4) == 0 ? random.nextInt(i) : -1,
                    1 + random.nextInt(2));
            works.add(work);
            sketch.add(
                    "requests",
                    "id,equipment,hours,earliest,latest,crew,after,priority",
                    Sketch.row(
                            "W" + i,
                            work.equipment,
                            24 * work.days,
                            "@" + 24 * work.first,
                            "@" + 24 * work.last,
                            work.crew,
                            work.after < 0 ? "" : "W" + work.after,
                            work.priority));
        }
        long[] best = IntStream.range(0, (int) Math.pow(DAYS + 1, works.size()))
                .mapToObj(code -> IntStream.range(0, works.size())
                        .map(i -> code / (int) Math.pow(DAYS + 1, i) % (DAYS + 1) - 1)
                        .toArray())
                .map(starts -> score(works, loadsMw, starts))
                .filter(Objects::nonNull)
                .max(Arrays::compare)
                .orElseThrow();

        Season season = SeasonTest.place(sketch, SeasonGoal.Aim.MARGINS, false);

        int[] starts = season.requests().stream()
                .mapToInt(each -> each.period()
                        .map(period ->
                                (int) Duration.between(at(0), period.start()).toDays())
                        .orElse(-1))
                .toArray();
        assertThat(score(works, loadsMw, starts)).as(sketch.toString()).containsExactly(best);
        assertThat(season.margins().stream()
                        .mapToLong(step -> Math.round(step.margin().marginOrLeastMw()))
                        .sorted()
                        .toArray())
                .containsExactly(Arrays.copyOfRange(best, 2, best.length));
    }
}
