package headroom.outage.queue;

import static headroom.outage.queue.QueueField.DAYS;
import static headroom.outage.queue.QueueField.END;
import static headroom.outage.queue.QueueField.HOURS;
import static headroom.outage.queue.QueueField.PREFERRED;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Cells;
import headroom.study.Period;
import headroom.study.Times;
import headroom.study.WorkPattern;
import headroom.table.Row;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One row of an imported sheet, read into the cells of a request. It has a cell for each column that is mapped. */
final class QueueRow {
    private static final double DAY_START_HOUR = 8;
    private static final double DAY_END_HOUR = 16;
    private static final double MOST_HOURS = 24 * 366 * 5;

    final Map<String, String> cells = new LinkedHashMap<>();
    final List<Message> errors = new ArrayList<>();
    final List<Message> remarks = new ArrayList<>();
    final List<String> unknownEquipment = new ArrayList<>();

    private final Row row;
    private final ColumnMapping mapping;
    private final QueueDates dates;

    QueueRow(Row row, ColumnMapping mapping, QueueDates dates) {
        this.row = row;
        this.mapping = mapping;
        this.dates = dates;
    }

    int number() {
        return row.sourceRow();
    }

    /** Or else its id. */
    String ticket() {
        return text(QueueField.TICKET).isEmpty() ? text(QueueField.ID) : text(QueueField.TICKET);
    }

    String text(QueueField field) {
        return Normalizer.normalize(row.get(header(field)), Normalizer.Form.NFC);
    }

    /** @param known the request as the study has it, whose pattern holds where the file gives none */
    void read(EquipmentNames names, Row known, Set<LocalDate> holidays) {
        EquipmentNames.NamedEquipment equipment = names.read(text(QueueField.EQUIPMENT));
        cells.put("equipment", String.join(" ", equipment.ids()));
        unknownEquipment.addAll(equipment.unknown());
        unknownEquipment.forEach(name -> errors.add(Message.of("intake.unknown", Cells.excerpt(name))));
        if (equipment.ids().isEmpty() && errors.isEmpty()) {
            errors.add(Message.of("intake.inColumn", header(QueueField.EQUIPMENT), Message.of("study.empty")));
        }
        Stream.of(QueueField.TICKET, QueueField.REQUESTER, QueueField.REASON, QueueField.CREW)
                .forEach(field -> put(field, text -> text));
        Stream.of(PREFERRED, QueueField.EARLIEST, QueueField.LATEST)
                .forEach(field -> put(field, text -> Times.format(time(field), dates.zone)));
        putNumber(QueueField.PRIORITY, QueueCells::priority);
        putNumber(QueueField.DERATED_MW, text -> Cells.number(text.replaceFirst("(?i)\\h*MW$", "")));
        putNumber(
                QueueField.RECALL_HOURS,
                text -> QueueCells.recallHours(text, QueueCells.headerHours(header(QueueField.RECALL_HOURS))));
        putNumber(QueueField.FROM_HOUR, QueueCells::hourOfDay);
        putNumber(QueueField.TO_HOUR, QueueCells::hourOfDay);
        putNumber(QueueField.OCCURRENCES, Cells::number);
        putNumber(
                QueueField.EVERY_DAYS,
                text -> QueueCells.hours(text, Math.max(24, QueueCells.headerHours(header(QueueField.EVERY_DAYS))), 24)
                        / 24);
        put(QueueField.PATTERN, text -> isDaily(text) ? "daily" : "continuous");
        if (errors.size() == unknownEquipment.size()) {
            try {
                cells.put("hours", QueueCells.figure(hours(known, holidays)));
            } catch (UserException e) {
                errors.add(e.reason());
            }
        }
    }

    /** A column that is headed with one of the two patterns may say yes or no. */
    private boolean isDaily(String text) {
        String header = PlainWords.of(header(QueueField.PATTERN));
        boolean yesNo = PlainWords.of(text).matches("yes|no|oui|non|true|false|vrai|faux|[yno01]");
        return (yesNo && header.matches("daily|quotidien|continuous|continu"))
                ? Cells.yesNo(text) == QueueCells.isDaily(header)
                : QueueCells.isDaily(text);
    }

    /** Two dates leave no doubt about the unit, so they come before a length, except for work that rests or recurs. */
    private double hours(Row known, Set<LocalDate> holidays) {
        UnaryOperator<String> cell = column -> cells.getOrDefault(column, known.get(column));
        boolean daily = cell.apply("pattern").equalsIgnoreCase("daily");
        boolean recurs = Cells.numberIfAny(cell.apply("occurrences")).orElse(1) > 1;
        double fromHour = Cells.numberIfAny(cell.apply("from_hour")).orElse(DAY_START_HOUR);
        double toHour = Cells.numberIfAny(cell.apply("to_hour")).orElse(DAY_END_HOUR);
        if (!(fromHour >= 0 && toHour - fromHour >= 0.25 && toHour <= 24)) {
            throw new UserException("requests.badDay");
        }
        double dayHours = daily ? toHour - fromHour : 24;
        QueueField length = has(HOURS) ? HOURS : DAYS;
        OptionalDouble stated = has(length)
                ? OptionalDouble.of(at(length, text -> QueueCells.hours(text, bareHours(length, dayHours), dayHours)))
                : OptionalDouble.empty();
        if (!has(PREFERRED) || !has(END) || (stated.isPresent() && (daily || recurs))) {
            return stated.orElseThrow(() -> new UserException("intake.noLength"));
        }

        Period period = new Period(time(PREFERRED), at(END, text -> time(END)));
        if (period.hours() <= 0 || period.hours() > MOST_HOURS) {
            throw new UserException(
                    "intake.inColumn",
                    header(END),
                    period.hours() <= 0
                            ? Message.of("requests.endsFirst")
                            : Message.of("requests.badHours", MOST_HOURS));
        }
        WorkPattern pattern = new WorkPattern(
                period.hours(),
                daily,
                LocalTime.ofSecondOfDay(Math.round(3600 * fromHour)),
                Duration.ofSeconds(Math.round(3600 * (toHour - fromHour))),
                1,
                0,
                dates.zone,
                holidays);
        double hours = pattern.periods(period.start()).stream()
                .filter(period::overlaps)
                .mapToDouble(worked -> worked.within(period).hours())
                .sum();
        if (stated.isPresent() && Math.abs(stated.getAsDouble() - hours) > 1) {
            remarks.add(Message.of("intake.lengthDiffers", stated.getAsDouble(), hours));
        }
        return hours;
    }

    private double bareHours(QueueField length, double dayHours) {
        double unit = QueueCells.headerHours(header(length));
        if (unit > 24) {
            return QueueCells.hours("1 week", 1, dayHours);
        }
        return length == DAYS ? dayHours : Math.min(1, unit);
    }

    private Instant time(QueueField field) {
        QueueField clock = field == END ? QueueField.END_TIME : QueueField.START_TIME;
        boolean apart = (field == END || field == PREFERRED) && has(clock);
        return dates.time(
                row, field, apart ? OptionalDouble.of(QueueCells.hourOfDay(text(clock))) : OptionalDouble.empty());
    }

    private void putNumber(QueueField field, ToDoubleFunction<String> reader) {
        put(field, text -> QueueCells.figure(reader.applyAsDouble(text)));
    }

    private void put(QueueField field, Function<String, String> reader) {
        if (mapping.has(field)) {
            try {
                cells.put(field.word(), has(field) ? at(field, reader) : "");
            } catch (UserException e) {
                errors.add(e.reason());
            }
        }
    }

    private <T> T at(QueueField field, Function<String, T> reader) {
        try {
            return reader.apply(text(field));
        } catch (UserException e) {
            throw new UserException(Message.of("intake.inColumn", header(field), e.reason()), e);
        }
    }

    private boolean has(QueueField field) {
        return !QueueCells.isBlank(text(field));
    }

    private String header(QueueField field) {
        return mapping.headers().getOrDefault(field, "");
    }
}
