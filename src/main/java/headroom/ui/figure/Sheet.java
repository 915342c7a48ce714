package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.result.Margin;
import headroom.study.Period;
import headroom.ui.chart.Figure;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Target;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

        public String shown(int column, Formats formats) {
            Object cell = cells.get(column);
            if (cell instanceof Period step) {
                return formats.step(step);
            }
            return cell instanceof Instant instant
                    ? formats.time(instant)
                    : cell instanceof Double number ? Formats.number(number) : cell.toString();
        }
    }

    public boolean isDeficit(Line line, int column) {
        return headings.get(column).kind() == Heading.HeadingType.MARGIN
                && line.cells().get(column) instanceof Double mw
                && mw < Margin.DEFICIT_MW;
    }

    /** As {@link Figure#table} gives it. */
    public List<List<Object>> table(Formats formats) {
        return Stream.concat(
                        Stream.of(headings.stream().<Object>map(Heading::name).toList()),
                        lines.stream()
                                .map(line -> line.cells().stream()
                                        .map(cell -> cell instanceof Period step ? step.start() : cell)
                                        .map(cell -> cell instanceof Instant time ? formats.iso(time) : cell)
                                        .toList()))
                .toList();
    }

    /** Says in its title, wherever that goes, that its figures are outdated. */
    public Sheet outdatedIf(boolean outdated) {
        return outdated
                ? new Sheet(
                        text("margins.outdatedTitle", title),
                        headings,
                        lines.stream().map(line -> line.in(Tone.OUTDATED)).toList(),
                        whenEmpty)
                : this;
    }
}
