package headroom.store.xlsx;

import headroom.table.spelling.TimeSpelling;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Between a cell's text and a spreadsheet's numbers and dates. The number format keeps how the text was spelt, and
 * never changes what it means.
 */
final class SheetCells {
    static final String TEXT_FORMAT = "@";
    static final String GENERAL_FORMAT = "General";

    /** Ends the format of a time that was typed with the offset of the study's zone. It shows nothing. */
    private static final String ZONE_OFFSET = ";@";

    private static final Pattern TIME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:([T ])(\\d\\d:\\d\\d)(:\\d\\d)?([-+]\\d\\d:\\d\\d)?)?");
    private static final Pattern TIME_FORMAT =
            Pattern.compile("yyyy-mm-dd(?:([t ])hh:mm(:ss)?(;@|[-+]\\d\\d:\\d\\d)?)?");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(?:0|[1-9]\\d{0,14})(?:\\.(\\d{1,30}))?");
    private static final Pattern DECIMALS_FORMAT = Pattern.compile("0\\.(0+)");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");
    private static final int LAST_DAY = 2_958_465;
    private static final int SECONDS_A_DAY = 86_400;

    /** A cell as a spreadsheet holds it. */
    record FormattedNumber(BigDecimal number, String format) {}

    private final @Nullable ZoneId zone;
    private final LocalDateTime epoch;
    private final Map<String, Function<Double, String>> readers = new HashMap<>();

    /** @param zone the study's, if it has one */
    SheetCells(@Nullable ZoneId zone, boolean from1904) {
        this.zone = zone;
        this.epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    String text(double number, String format) {
        return readers.computeIfAbsent(format, this::reader).apply(number);
    }

    /** Empty unless the text would come back from it as it is. */
    Optional<FormattedNumber> number(String text) {
        Matcher parts = PLAIN_NUMBER.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String decimals = parts.group(1);
        String format =
                decimals != null && decimals.endsWith("0") ? "0." + "0".repeat(decimals.length()) : GENERAL_FORMAT;
        return faithful(new FormattedNumber(new BigDecimal(text), format), text);
    }

    /** Empty unless the text would come back from it as it is, and its clock is that of the study's zone. */
    Optional<FormattedNumber> time(String text) {
        Matcher parts = TIME.matcher(text);
        Optional<TimeSpelling> spelling = parts.matches() ? TimeSpelling.of(text) : Optional.empty();
        if (spelling.isEmpty()) {
            return Optional.empty();
        }
        LocalDateTime local = spelling.get().local();
        String format = "yyyy-mm-dd";
        if (parts.group(2) != null) {
            format += (parts.group(2).equals("T") ? "\\T" : " ") + (parts.group(4) == null ? "hh:mm" : "hh:mm:ss");
        }
        ZoneOffset offset = spelling.get().offset();
        if (offset != null) {
            if (!offsets(local).contains(offset)) {
                return Optional.empty();
            }
            format += offsets(local).size() == 1 ? ZONE_OFFSET : '"' + parts.group(5) + '"';
        }
        double days = (double) ChronoUnit.SECONDS.between(epoch, local) / SECONDS_A_DAY;
        return local.getYear() > 1900
                ? faithful(new FormattedNumber(BigDecimal.valueOf(days), format), text)
                : Optional.empty();
    }

    /** XML cannot hold control characters, so spreadsheets write them as {@code _x0001_}. */
    static String escaped(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    }

    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    private Optional<FormattedNumber> faithful(FormattedNumber figure, String text) {
        boolean readsBack = text(figure.number().doubleValue(), figure.format()).equals(text);
        return readsBack ? Optional.of(figure) : Optional.empty();
    }

    private Function<Double, String> reader(String format) {
        String lower = format.toLowerCase(Locale.ROOT);
        String codes = LITERALS.matcher(lower).replaceAll("");
        if (codes.chars().anyMatch(code -> "ymdhs".indexOf(code) >= 0)) {
            Matcher spelling = TIME_FORMAT.matcher(lower.replaceAll("[\\\\\"]", ""));
            boolean known = spelling.matches();
            return days -> days < 0 || days > LAST_DAY
                    ? digits(days).toPlainString()
                    : time(days, known ? spelling : null, codes.contains("h"));
        }
        if (codes.contains("%")) {
            return share -> digits(share).movePointRight(2).toPlainString() + "%";
        }
        Matcher decimals = DECIMALS_FORMAT.matcher(format);
        int least = decimals.matches() ? decimals.group(1).length() : 0;
        return number -> {
            BigDecimal digits = digits(number);
            return digits.setScale(Math.max(least, digits.scale())).toPlainString();
        };
    }

    /** To the nearest second: a serial number is seldom exact, and sums of them drift. */
    private String time(double days, @Nullable Matcher spelling, boolean showsClock) {
        LocalDateTime local = epoch.plusSeconds(Math.round(days * SECONDS_A_DAY));
        if (days < 1) {
            return local.toLocalTime().toString();
        }
        if (!showsClock && local.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return local.toLocalDate().toString();
        }
        if (spelling == null || spelling.group(1) == null) {
            return local.toString();
        }
        String text = local.toLocalDate()
                + spelling.group(1).toUpperCase(Locale.ROOT)
                + local.toLocalTime()
                + (spelling.group(2) != null && local.getSecond() == 0 ? ":00" : "");
        String ending = spelling.group(3);
        List<ZoneOffset> offsets = offsets(local);
        if (ending == null || (ending.equals(ZONE_OFFSET) && offsets.size() != 1)) {
            return text;
        }
        // An offset in the format only picks one of a repeated hour: copied to another day, it gives way to the zone.
        return text + (offsets.size() == 1 ? offsets.get(0).getId().replace("Z", "+00:00") : ending);
    }

    private List<ZoneOffset> offsets(LocalDateTime local) {
        return zone == null ? List.of() : zone.getRules().getValidOffsets(local);
    }

    /** The fewest digits that give the same number. */
    private static BigDecimal digits(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros();
    }
}
