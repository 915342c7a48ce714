package headroom.risk;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.risk.screen.GridIndex;
import headroom.risk.screen.HourlyStudy;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Planning;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.study.step.StepState;
import headroom.study.warning.MissingInputs;
import headroom.study.warning.SeriesGaps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What samples are drawn from: the hours, the weather years and all that can break down. It is made once on each machine. Any thread. */
final class SampleSpace {
    private static final int MOST_DAYS = 3660;

    /** A day's lowest margin takes a few solves, so by default only about this many sampled days get one. */
    private static final int PERCENTILE_DAYS = 1000;

    private static final int CLOSED_FORM_PERCENTILE_SAMPLES = 1000;

    final RiskQuestion question;

    /** With only its restored reserves, and without the outage in question. */
    final Study study;

    final Optional<OutageWork> outage;
    final List<Period> days;
    final List<Period> hours = new ArrayList<>();

    /** Of each day, and then the number of hours. */
    final int[] firstHour;

    /** By name. A study with no weather years has one, with an empty name. */
    final Map<String, Study> years = new LinkedHashMap<>();

    /** Only what does break down. */
    final Map<String, Planning.Reliability> reliability = new TreeMap<>();

    final GridIndex grid;
    final int percentileSamples;

    SampleSpace(Study read, RiskQuestion question) {
        this.question = question;
        Study whole = read.withRestoredReserves();
        outage = Optional.ofNullable(question.outageRow())
                .map(place -> OutageWork.all(whole).stream()
                        .filter(work -> work.place().isSameRow(place))
                        .findFirst()
                        .orElseThrow());
        study = outage.map(work -> work.leftOutOf(whole)).orElse(whole);
        days = days(study, question);
        firstHour = new int[days.size() + 1];
        for (int day = 0; day < days.size(); day++) {
            Period period = days.get(day);
            period.steps(Duration.ofHours(1)).forEach(hour -> hours.add(hour.within(period)));
            firstHour[day + 1] = hours.size();
        }
        study.planning()
                .weather()
                .forEach((name, values) ->
                        years.put(name, study.withSeries(study.series().replaced(values))));
        if (years.isEmpty()) {
            years.put("", study);
        }
        years.values().forEach(year -> StudyReader.check(year, hours));
        study.units().keySet().forEach(unit -> reliability.put(unit, question.fallback()));
        reliability.putAll(study.planning().reliability());
        reliability.values().removeIf(each -> each.forcedOutageRate() == 0);
        grid = new GridIndex(study, reliability.keySet());
        boolean closedForm = new HourlyStudy(grid, hours).ranges(0).hasClosedForm();
        int usual = closedForm ? CLOSED_FORM_PERCENTILE_SAMPLES : Math.max(1, PERCENTILE_DAYS / days.size());
        percentileSamples = Objects.requireNonNullElse(question.percentileSamples(), usual);
    }

    /** Whether one sample can differ from another. */
    boolean varies() {
        return years.size() > 1 || !reliability.isEmpty();
    }

    int dayOf(int hour) {
        int found = Arrays.binarySearch(firstHour, hour);
        return found >= 0 ? found : -found - 2;
    }

    /** Whether the outage in question touches a day. */
    boolean isTouched(int day) {
        return outage.isPresent() && outage.get().overlaps(days.get(day));
    }

    /** Of the data, which every sample shares. */
    List<Message> warnings() {
        return days.stream()
                .map(day -> StepState.of(study, day))
                .flatMap(day ->
                        Stream.concat(SeriesGaps.ofReserves(day).stream(), MissingInputs.ofReserves(day).stream()))
                .distinct()
                .toList();
    }

    private static List<Period> days(Study study, RiskQuestion question) {
        if (question.days() < 1 || question.days() > MOST_DAYS) {
            throw new UserException("risk.badDays", question.days(), MOST_DAYS);
        }
        List<Period> days = Period.days(question.first(), question.first().plusDays(question.days()), study.timeZone());
        Series series = study.series().ended();
        for (Period day : days) {
            if (!series.hasData(day)) {
                throw new UserException("risk.noData", study.format(day.start()));
            }
        }
        return days;
    }
}
