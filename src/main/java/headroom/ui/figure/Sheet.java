package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Margin;
import headroom.study.Period;
import headroom.ui.chart.Figure;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Target;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table for the window, a CSV file or a report.
 *
 * @param whenEmpty what to say in place of no lines
 */
public record Sheet(String title, List<Heading> headings, List<Line> lines, String whenEmpty) {
    public static final Sheet EMPTY = new Sheet("", List.of(), List.of(), "");

    /** @param weight its share of the width */
    public record Heading(String name, HeadingType kind, double weight) {
        public enum HeadingType {
            WORDS,
            NUMBER,
            /** A number that needs attention below 0. */
            MARGIN
        }

        public boolean numeric() {
            return kind != HeadingType.WORDS;
        }

        public static Heading margin(String name, double weight) {
            return new Heading(name, HeadingType.MARGIN, weight);
        }

        public static Heading words(String key, double weight) {
            return new Heading(text(key), HeadingType.WORDS, weight);
        }

        public static Heading number(String key, double weight) {
            return new Heading(text(key), HeadingType.NUMBER, weight);
        }
    }

    /**
     * @param cells each an {@link Instant}, the {@link Period} of a step, a {@link Double} or text
     * @param time where a click puts the cursor
     * @param target where a click leads
     */
    public record Line(List<Object> cells, Tone tone, Optional<Instant> time, Optional<Target> target) {
        public static Line of(Object... cells) {
            return new Line(List.of(cells), Tone.QUIET, Optional.empty(), Optional.empty());
        }

        public Line in(Tone other) {
            return new Line(cells, other, time, target);
        }

        public Line at(Instant other) {
            return new Line(cells, tone, Optional.of(other), target);
        }

        public Line leadingTo(Target other) {
            return new Line(cells, tone, time, Optional.of(other));
        }

        /** A cell as the window and reports show it. */
        public String shown(int column, Formats formats) {
            return worded(cells.get(column), formats::step, formats::time, Formats::number);
        }

        private String lowerCase(Formats formats) {
            return IntStream.range(0, cells.size())
                    .mapToObj(column -> shown(column, formats).toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(" "));
        }

        private List<String> written(Formats formats) {
            return cells.stream()
                    .map(cell -> worded(cell, step -> formats.iso(step.start()), formats::iso, Figure::cell))
                    .toList();
        }

        private static String worded(
                Object cell,
                Function<Period, String> step,
                Function<Instant, String> time,
                DoubleFunction<String> number) {
            if (cell instanceof Period period) {
                return step.apply(period);
            }
            return cell instanceof Instant instant
                    ? time.apply(instant)
                    : cell instanceof Double value ? number.apply(value) : cell.toString();
        }
    }

    public boolean isDeficit(Line line, int column) {
        return headings.get(column).kind() == Heading.HeadingType.MARGIN
                && line.cells().get(column) instanceof Double mw
                && mw < Margin.DEFICIT_MW;
    }

    /** The indexes of the lines that show every one of some words, in any letter case. */
    public List<Integer> linesWith(String words, Formats formats) {
        List<String> wanted = List.of(words.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        IntPredicate matches = index ->
                words.isBlank() || wanted.stream().allMatch(lines.get(index).lowerCase(formats)::contains);
        return IntStream.range(0, lines.size()).filter(matches).boxed().toList();
    }

    /** As {@link Figure#table} gives it. */
    public List<List<String>> table(Formats formats) {
        List<List<String>> rows =
                new ArrayList<>(List.of(headings.stream().map(Heading::name).toList()));
        lines.forEach(line -> rows.add(line.written(formats)));
        return rows;
    }

    /** Says in its title, wherever that goes, that its figures are outdated. */
    public Sheet outdatedIf(boolean outdated) {
        if (!outdated) {
            return this;
        }
        List<Line> faded = lines.stream().map(line -> line.in(Tone.OUTDATED)).toList();
        return new Sheet(text("margins.outdatedTitle", title), headings, faded, whenEmpty);
    }
}
