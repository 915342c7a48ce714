package headroom.cli.engineering;

import static java.util.Objects.requireNonNull;

import headroom.cli.console.Terminal;
import headroom.cli.option.OptionValues;
import headroom.engineering.draft.TermMap;
import headroom.engineering.fit.FitWarnings;
import headroom.engineering.fit.FittedLimit;
import headroom.engineering.fit.NextCases;
import headroom.engineering.fit.Simulations;
import headroom.engineering.lookup.LookupLimit;
import headroom.engineering.lookup.LookupTable;
import headroom.expression.Bounds;
import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.expression.Parser;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.files.EngineerFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of {@code limit} that makes an expression from a look-up table or from simulation results. */
final class LimitDrafts {

    @Option(names = "--table", paramLabel = "FILE", descriptionKey = "limitTable")
    private @Nullable Path table;

    @Option(names = "--points", paramLabel = "FILE", descriptionKey = "limitPoints")
    private @Nullable Path points;

    @Option(names = "--map", paramLabel = "NAME=TERM", descriptionKey = "limitMap")
    private List<String> maps = new ArrayList<>();

    @Option(names = "--ramp", paramLabel = "NAME=WIDTH", descriptionKey = "limitRamp")
    private List<String> ramps = new ArrayList<>();

    @Option(names = "--margin", paramLabel = "MW", descriptionKey = "limitMargin")
    private @Nullable String margin;

    @Option(names = "--when", paramLabel = "EQUIPMENT", descriptionKey = "limitWhen")
    private @Nullable String when;

    @Option(names = "--next", paramLabel = "FILE", descriptionKey = "limitNext")
    private @Nullable Path next;

    @Option(names = "--next-count", paramLabel = "N", descriptionKey = "limitNextCount")
    private @Nullable Integer nextCount;

    /** @param line what follows the expression, given its counts of nodes and binaries */
    record DraftedExpression(Expr expression, UnaryOperator<Message> line, List<Message> notes) {}

    /** Whether there is a file to draft from, once the options are known to fit together. */
    boolean isAsked(boolean hasExpression) {
        if ((hasExpression ? 1 : 0) + (table == null ? 0 : 1) + (points == null ? 0 : 1) != 1) {
            throw new UserException("draft.oneSource");
        }
        require(maps.isEmpty() || !hasExpression, "--map", "--table, --points");
        require(ramps.isEmpty() || table != null, "--ramp", "--table");
        require(margin == null || points != null, "--margin", "--points");
        require(when == null || points != null, "--when", "--points");
        require(next == null || points != null, "--next", "--points");
        require(nextCount == null || next != null, "--next-count", "--next");
        return !hasExpression;
    }

    /** @param ranges the values that each term can take */
    List<DraftedExpression> make(Terminal terminal, Function<Term, Interval> ranges) {
        Consumer<Message> warn = terminal::warn;
        return table != null ? List.of(fromTable(table, ranges, warn)) : fromPoints(requireNonNull(points), warn);
    }

    private DraftedExpression fromTable(Path file, Function<Term, Interval> ranges, Consumer<Message> warn) {
        LookupTable read = EngineerFiles.lookupTable(file);
        TermMap terms = terms(read.parameters());
        LookupLimit limit = LookupLimit.of(
                read,
                assigned("--ramp", ramps, read.parameters(), LookupLimit::rampWidth),
                name -> new Bounds(ranges).of(terms.of(name)).within(terms.range(name, Set.of())));
        limit.warnings().forEach(warn);
        return new DraftedExpression(terms.applyTo(limit.expression()), counts -> counts, limit.notes());
    }

    private List<DraftedExpression> fromPoints(Path file, Consumer<Message> warn) {
        double marginMw = margin == null ? 0 : OptionValues.read("--margin", margin, FittedLimit::marginMw);
        int count = nextCount == null ? NextCases.USUAL : nextCount;
        if (count < 1 || count > NextCases.MOST) {
            throw new UserException("draft.badCount", "--next-count", NextCases.MOST);
        }
        Simulations read = EngineerFiles.simulations(file);
        TermMap terms = terms(read.parameters());
        read.warnings().forEach(warn);
        List<FittedLimit> fits = topologies(read).stream()
                .map(topology -> FittedLimit.fit(read, topology))
                .toList();
        if (next != null) {
            EngineerFiles.writeCases(NextCases.table(read, fits, count), next);
        }
        List<DraftedExpression> drafts = new ArrayList<>();
        for (FittedLimit fit : fits) {
            FittedLimit limit = fit.less(marginMw);
            Message name = Simulations.name(limit.topology());
            FitWarnings.of(limit, marginMw).forEach(doubt -> warn.accept(Message.of("study.problem", name, doubt)));
            Expr tree = terms.applyTo(limit.expression());
            drafts.add(new DraftedExpression(
                    tree, counts -> Message.of("fit.line", name, counts, limit.summary()), List.of()));
        }
        return drafts;
    }

    private List<List<String>> topologies(Simulations read) {
        if (when == null) {
            return List.copyOf(read.byTopology().keySet());
        }
        List<String> wanted = Simulations.topology(when);
        if (!read.byTopology().containsKey(wanted)) {
            String all = read.byTopology().keySet().stream()
                    .map(topology -> Simulations.name(topology).text())
                    .collect(Collectors.joining("; "));
            throw new UserException("fit.noSuchTopology", Simulations.name(wanted), all);
        }
        return List.of(wanted);
    }

    private TermMap terms(List<String> parameters) {
        TermMap terms = new TermMap(assigned("--map", maps, parameters, Parser::parse));
        parameters.forEach(terms::of);
        return terms;
    }

    private static <T> Map<String, T> assigned(
            String option, List<String> given, List<String> parameters, Function<String, T> read) {
        Map<String, T> values = new HashMap<>();
        for (String text : given) {
            String[] sides = text.split("=", 2);
            String name = sides[0].strip();
            T value = OptionValues.read(option, text, whole -> {
                if (sides.length < 2 || !parameters.contains(name)) {
                    throw new UserException("draft.notAParameter", String.join(", ", parameters));
                }
                if (values.containsKey(name)) {
                    throw new UserException("cli.givenTwice", name);
                }
                return read.apply(sides[1]);
            });
            values.put(name, value);
        }
        return values;
    }

    private static void require(boolean fits, String option, String needed) {
        if (!fits) {
            throw new UserException("draft.needs", option, needed);
        }
    }
}
