package headroom.risk;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.reserve.MarginSolver;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.Value;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.study.warning.MissingInputs;
import headroom.study.warning.SeriesGaps;
import headroom.table.Tables;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a sample needs, as text and numbers that can be sent to another machine. Any thread. */
public final class RiskCase implements Serializable {
    public static final int DEFAULT_SAMPLES = 100;

    private static final int MOST_SAMPLES = 100_000;
    private static final int MOST_DAYS = 3660;

    private static final long serialVersionUID = 1;

    private final Tables tables;
    private final RiskQuestion question;
    private final double daySeconds;
    private transient @Nullable PreparedCase prepared;

    /**
     * @param outageKey the row of {@code outages} whose effect is wanted; absent for none
     * @param fallback for the units that have no forced-outage rate of their own
     */
    public record RiskQuestion(
            LocalDate first, int days, long seed, @Nullable Long outageKey, Planning.Reliability fallback)
            implements Serializable {
        /** For the calendar days that a period touches. */
        public static RiskQuestion of(
                Period period, ZoneId zone, long seed, Optional<Outage> outage, Planning.Reliability fallback) {
            LocalDate first = period.start().atZone(zone).toLocalDate();
            LocalDate last = period.end().minusMillis(1).atZone(zone).toLocalDate();
            long days = 1 + ChronoUnit.DAYS.between(first, last);
            Long key = outage.map(row -> row.place().rowKey()).orElse(null);
            return new RiskQuestion(first, period.seconds() > 0 ? (int) days : 0, seed, key, fallback);
        }
    }

    /**
     * What is read from the tables, once on each machine.
     *
     * @param years a study for each weather year, without the outage in question
     * @param warnings of the data, which every sample shares
     */
    record PreparedCase(
            List<Study> years,
            List<Period> days,
            Map<String, Planning.Reliability> reliability,
            Optional<Outage> outage,
            List<Message> warnings) {}

    /** @throws UserException if the study has errors, or no data for one of the days */
    public RiskCase(Tables tables, RiskQuestion question) {
        this(tables, question, OptionalDouble.empty());
    }

    /** @param daySeconds how long the reserves of one sampled day may take; empty for the default */
    public RiskCase(Tables tables, RiskQuestion question, OptionalDouble daySeconds) {
        this.daySeconds = daySeconds.orElse(MarginSolver.STEP_SECONDS);
        this.tables = tables;
        this.question = question;
        prepared();
    }

    public static int requireSamples(double samples) {
        if (samples < 1 || samples > MOST_SAMPLES || samples != Math.rint(samples)) {
            throw new UserException("risk.badSamples", samples, MOST_SAMPLES);
        }
        return (int) samples;
    }

    public RiskQuestion question() {
        return question;
    }

    public List<Period> days() {
        return prepared().days();
    }

    public Optional<Outage> outage() {
        return prepared().outage();
    }

    public int weatherYears() {
        return prepared().years().size();
    }

    public int failingUnits() {
        return prepared().reliability().size();
    }

    double daySeconds() {
        return daySeconds;
    }

    synchronized PreparedCase prepared() {
        if (prepared == null) {
            prepared = prepare();
        }
        return prepared;
    }

    private PreparedCase prepare() {
        Study whole = StudyReader.read(tables).orThrow().withRestoredReserves();
        Optional<Outage> outage = Optional.ofNullable(question.outageKey)
                .map(key -> whole.planning().outages().stream()
                        .filter(row -> row.place().rowKey() == key)
                        .findFirst()
                        .orElseThrow());
        Study study = outage.map(whole::without).orElse(whole);
        if (question.days < 1 || question.days > MOST_DAYS) {
            throw new UserException("risk.badDays", question.days, MOST_DAYS);
        }
        List<Period> days = Period.days(question.first, question.first.plusDays(question.days), study.timeZone());
        Series series = study.series().ended();
        for (Period day : days) {
            if (!series.hasData(day)) {
                throw new UserException("risk.noData", study.format(day.start()));
            }
        }
        Collection<Map<String, Value>> weather = study.planning().weather().values();
        Stream<Study> varied = weather.stream().map(study.series()::replaced).map(study::withSeries);
        List<Study> years = weather.isEmpty() ? List.of(study) : varied.toList();
        years.forEach(year -> StudyReader.check(year, days));
        Map<String, Planning.Reliability> reliability = new TreeMap<>();
        study.units().keySet().forEach(unit -> reliability.put(unit, question.fallback));
        reliability.putAll(study.planning().reliability());
        reliability.values().removeIf(unit -> unit.forcedOutageRate() == 0);
        Stream<StepState> states = days.stream().map(day -> StepState.of(study, day));
        List<Message> warnings = states.flatMap(day ->
                        Stream.concat(SeriesGaps.ofReserves(day).stream(), MissingInputs.ofReserves(day).stream()))
                .distinct()
                .toList();
        return new PreparedCase(years, days, reliability, outage, warnings);
    }
}
