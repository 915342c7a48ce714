package headroom.run.series;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** How far apart two rows are. Months and days go by the calendar, and hours by the time that passes. */
record RowInterval(long amount, ChronoUnit unit) {
    static final RowInterval HOUR = new RowInterval(3600, ChronoUnit.SECONDS);

    /** @param middles whether the times mark the middles of their periods, which in a month is no fixed day */
    static RowInterval between(ZonedDateTime from, ZonedDateTime to, boolean middles) {
        LocalDate first = from.toLocalDate();
        LocalDate second = to.toLocalDate();
        long months = ChronoUnit.MONTHS.between(YearMonth.from(first), YearMonth.from(second));
        boolean sameClock = from.toLocalTime().equals(to.toLocalTime()) && second.isAfter(first);
        boolean sameDay = first.getDayOfMonth() == second.getDayOfMonth() || (endsMonth(first) && endsMonth(second));
        if (months > 0 && ((sameClock && sameDay) || (middles && isMidMonth(first) && isMidMonth(second)))) {
            return new RowInterval(months, ChronoUnit.MONTHS);
        }
        return sameClock
                ? new RowInterval(ChronoUnit.DAYS.between(first, second), ChronoUnit.DAYS)
                : new RowInterval(Duration.between(from, to).toSeconds(), ChronoUnit.SECONDS);
    }

    static boolean endsMonth(LocalDate day) {
        return day.getDayOfMonth() == day.lengthOfMonth();
    }

    ZonedDateTime after(ZonedDateTime time) {
        return time.plus(amount, unit);
    }

    ZonedDateTime before(ZonedDateTime time) {
        return time.minus(amount, unit);
    }

    /** The start of the period that has this middle. */
    ZonedDateTime startAround(ZonedDateTime middle) {
        return switch (unit) {
            case MONTHS -> middle.minusMonths(amount / 2).withDayOfMonth(1).truncatedTo(ChronoUnit.DAYS);
            case DAYS -> middle.toLocalDateTime().minus(usual().dividedBy(2)).atZone(middle.getZone());
            default -> middle.minus(usual().dividedBy(2));
        };
    }

    /** Also where rows some hours apart keep to the clock as it changes. */
    boolean separates(ZonedDateTime from, ZonedDateTime to) {
        Duration onTheClock = Duration.between(from.toLocalDateTime(), to.toLocalDateTime());
        return equals(between(from, to, false)) || (isLongerThan(HOUR) && onTheClock.equals(usual()));
    }

    boolean isLongerThan(RowInterval other) {
        return usual().compareTo(other.usual()) > 0;
    }

    Duration usual() {
        return unit.getDuration().multipliedBy(amount);
    }

    private static boolean isMidMonth(LocalDate day) {
        return day.getDayOfMonth() >= 14 && day.getDayOfMonth() <= 16;
    }
}
