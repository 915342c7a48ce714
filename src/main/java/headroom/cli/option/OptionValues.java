package headroom.cli.option;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.study.Period;
import headroom.study.Study;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Reads and checks the values of options. A fault names its option. */
public final class OptionValues {
    private OptionValues() {}

    public static <T> T read(String option, String text, Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (UserException e) {
            throw new UserException(Message.of("cli.badOption", option, text, e.reason()), e);
        }
    }

    public static void requirePositive(String option, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new UserException("cli.badOption", option, Printer.number(value), Message.of("cli.notPositive"));
        }
    }

    public static Instant time(String option, String text, Study study) {
        return read(option, text, study::parseTime);
    }

    /** From {@code --from} to {@code --to}. An end that is left out is that of {@code otherwise}. */
    public static Period period(Study study, @Nullable String from, @Nullable String to, Period otherwise) {
        return new Period(
                from == null ? otherwise.start() : time("--from", from, study),
                to == null ? otherwise.end() : time("--to", to, study));
    }

    /** The study's steps that start in that period; there must be one. */
    public static List<Period> steps(Study study, @Nullable String from, @Nullable String to) {
        Period all = study.span();
        Period asked = period(study, from, to, all);
        List<Period> steps = study.steps().stream()
                .filter(step -> asked.contains(step.start()))
                .toList();
        if (steps.isEmpty()) {
            throw new UserException("cli.noSteps", study.format(all.start()), study.format(all.end()));
        }
        return steps;
    }

    /** The whole command, for a run's record. */
    public static String asTyped(CommandSpec command) {
        return command.commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.contains(" ") ? '"' + word + '"' : word)
                .collect(Collectors.joining(" "));
    }
}
