package headroom.cli.engineering;

import static java.util.Objects.requireNonNull;

import headroom.cli.console.Subcommand;
import headroom.expression.Expr;
import headroom.expression.ExpressionException;
import headroom.expression.Interval;
import headroom.expression.Linearity;
import headroom.expression.Parser;
import headroom.expression.Stages;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.explain.LimitText;
import headroom.run.files.StudyFiles;
import headroom.study.Cells;
import headroom.table.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Simplifies or evaluates one expression, or drafts one from a file. */
@Command(name = "limit")
public final class LimitCommand extends Subcommand {
    private static final Pattern OPEN_END = Pattern.compile("(?i)\\s*([-+]?inf(inity)?)?\\s*");

    @Parameters(arity = "0..1", paramLabel = "EXPRESSION", descriptionKey = "expression")
    private @Nullable String expression;

    @Mixin
    private LimitDrafts drafts = new LimitDrafts();

    @Option(names = "--bounds", paramLabel = "NAME=LOW..HIGH")
    private List<String> bounds = new ArrayList<>();

    @Option(names = "--at", paramLabel = "NAME=VALUE")
    private List<String> values = new ArrayList<>();

    @Option(names = "--stages")
    private boolean showStages;

    @Option(names = "--help", usageHelp = true, descriptionKey = "limitHelp")
    boolean help;

    @Override
    public Integer call() {
        if (drafts.isAsked(expression != null)) {
            printDrafts();
            return DONE;
        }
        String given = requireNonNull(expression);
        String text = given.startsWith("@") ? StudyFiles.readText(Path.of(given.substring(1))) : given;
        try {
            print(Parser.parse(text));
            return DONE;
        } catch (ExpressionException e) {
            terminal.say("cli.error", e.getMessage());
            terminal.err().println(e.pointer(text));
            return BAD_INPUT;
        }
    }

    private void printDrafts() {
        Map<Term, Interval> bounded = assignments("--bounds", bounds, LimitCommand::range);
        List<LimitDrafts.DraftedExpression> made =
                drafts.make(terminal, term -> bounded.getOrDefault(term, Interval.ALL));
        for (LimitDrafts.DraftedExpression draft : made) {
            draft.expression().forEachNode(LimitCommand::requireKnownFunction);
            Linearity.check(draft.expression(), term -> !term.isStepData());
        }
        for (LimitDrafts.DraftedExpression draft : made) {
            Expr shown = draft.expression();
            if (values.isEmpty() && bounds.isEmpty() && !showStages) {
                // Simplifying would move the constants that were chosen to be exact at the edges.
                terminal.printLine(shown);
            } else {
                shown = print(Parser.parse(shown.toString()));
            }
            terminal.printLine(draft.line().apply(LimitText.of(shown).counts()).inEnglish());
            draft.notes().forEach(note -> terminal.printLine(note.inEnglish()));
        }
    }

    private Expr print(Expr parsed) {
        parsed.forEachNode(LimitCommand::requireKnownFunction);
        Map<Term, Interval> ranges = ranges(parsed.terms());
        Function<Term, Interval> rangeOf = term -> ranges.getOrDefault(term, Interval.ALL);
        Linearity.check(parsed, term -> !rangeOf.apply(term).isPoint());
        Stages stages = Stages.of(parsed, rangeOf);
        boolean allKnown =
                parsed.terms().stream().allMatch(term -> rangeOf.apply(term).isPoint());
        Expr result = allKnown
                ? Expr.constant(parsed.evaluate(term -> rangeOf.apply(term).low()))
                : stages.pruned();
        result.forEachNode(node -> {
            if (node.isConstant() && !Double.isFinite(node.value())) {
                throw new UserException("study.undefined");
            }
        });
        terminal.printLine(result);
        if (showStages) {
            int simplified = stages.simplified().size();
            int pruned = stages.pruned().size();
            int shared = stages.shared().size();
            terminal.printLine(Message.of("cli.stages", parsed.size(), simplified, pruned, shared)
                    .inEnglish());
        }
        return result;
    }

    private Map<Term, Interval> ranges(Set<Term> used) {
        Map<Term, Interval> ranges = assignments("--bounds", bounds, LimitCommand::range);
        assignments("--at", values, text -> Interval.of(Cells.number(text))).forEach((term, point) -> {
            Interval bounded = ranges.put(term, point);
            if (bounded != null && bounded.excess(point.low()) > 0) {
                terminal.warn("cli.outsideBounds", term);
            }
        });
        ranges.keySet().stream()
                .filter(term -> !used.contains(term))
                .forEach(term -> terminal.warn("cli.unusedName", term));
        return ranges;
    }

    private static Map<Term, Interval> assignments(String option, List<String> given, Function<String, Interval> read) {
        Map<Term, Interval> assigned = new LinkedHashMap<>();
        for (String text : given) {
            String[] sides = text.split("=", 2);
            try {
                Expr name = Parser.parse(sides[0]);
                if (sides.length < 2 || name.op() != Expr.Op.TERM) {
                    throw new UserException("cli.notAnAssignment");
                }
                if (assigned.put(name.term(), read.apply(sides[1])) != null) {
                    throw new UserException("cli.givenTwice", name);
                }
            } catch (UserException e) {
                throw new UserException(Message.of("cli.badOption", option, text, e.reason()), e);
            }
        }
        return assigned;
    }

    private static Interval range(String text) {
        String[] ends = text.split("\\.\\.", 2);
        if (ends.length < 2) {
            throw new UserException("cli.notARange");
        }
        double low = OPEN_END.matcher(ends[0]).matches() ? Double.NEGATIVE_INFINITY : Cells.number(ends[0]);
        double high = OPEN_END.matcher(ends[1]).matches() ? Double.POSITIVE_INFINITY : Cells.number(ends[1]);
        if (low > high) {
            throw new UserException("cli.notARange");
        }
        return new Interval(low, high);
    }

    private static void requireKnownFunction(Expr node) {
        String function = node.op() == Expr.Op.TERM ? node.term().function() : "";
        if (!function.isEmpty() && Schema.tablesOfTerm(function).isEmpty()) {
            throw new ExpressionException(node.origin().start(), Message.of("study.unknownFunction", function));
        }
    }
}
