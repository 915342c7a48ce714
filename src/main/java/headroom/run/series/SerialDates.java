package headroom.run.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads a spreadsheet's day numbers, such as {@code 46402.0417}, in the 1900 system. Any thread. */
public final class SerialDates {
    /** From 1927 to 2091. */
    private static final Pattern SERIAL = Pattern.compile("([1-6]\\d{4})(?:[.,](\\d{1,20}))?");

    private static final LocalDateTime EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final int SECONDS_A_DAY = 86_400;

    private SerialDates() {}

    static boolean isSerial(String text) {
        return SERIAL.matcher(text).matches();
    }

    /** As ISO 8601, each the roundest time that the column's decimals allow. Other cells stay as they are. */
    public static List<String> asTimes(List<String> cells) {
        int decimals = cells.stream()
                .map(SERIAL::matcher)
                .filter(serial -> serial.matches() && serial.group(2) != null)
                .mapToInt(serial -> serial.group(2).length())
                .reduce(2, Math::max);
        double slackSeconds = Math.max(0.5, SECONDS_A_DAY * 0.5 / Math.pow(10, decimals));
        return cells.stream().map(cell -> asTime(cell, slackSeconds)).toList();
    }

    private static String asTime(String cell, double slackSeconds) {
        if (!isSerial(cell)) {
            return cell;
        }
        double seconds = Double.parseDouble(cell.replace(',', '.')) * SECONDS_A_DAY;
        LocalDateTime time = EPOCH.plusSeconds(LongStream.of(3600, 900, 300, 60)
                .map(step -> Math.round(seconds / step) * step)
                .filter(round -> Math.abs(round - seconds) <= slackSeconds + 1e-3)
                .findFirst()
                .orElse(Math.round(seconds)));
        boolean midnight = time.toLocalTime().equals(LocalTime.MIDNIGHT);
        return midnight ? time.toLocalDate().toString() : time.toString();
    }
}
