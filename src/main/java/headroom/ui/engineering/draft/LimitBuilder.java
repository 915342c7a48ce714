package headroom.ui.engineering.draft;

import static java.util.Objects.requireNonNull;

import headroom.engineering.draft.LimitRows;
import headroom.engineering.draft.TermMap;
import headroom.expression.Expr;
import headroom.expression.ExpressionException;
import headroom.expression.Interval;
import headroom.expression.Parser;
import headroom.expression.Term;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.run.explain.LimitText;
import headroom.table.Table;
import headroom.table.Tables;
import headroom.table.edit.Batch;
import headroom.ui.chart.Figure;
import headroom.ui.engineering.draft.FieldTexts.FieldValues;
import headroom.ui.figure.StatusMessage;
import headroom.ui.widget.Tone;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a limit, and the edit that adds it, from what a page held at one moment. Any thread.
 *
 * @param maker given the values that each parameter can take
 */
record LimitBuilder(
        FieldValues typed, List<String> parameters, Function<Function<String, Interval>, DraftedLimit> maker) {
    static final String ID = "draftId";
    static final String QUANTITY = "draftQuantity";

    /**
     * @param limits in the file's parameters, by topology
     * @param shown the topology that the figure, the notes and the warnings are about
     * @param objection why it must not be added
     */
    record DraftedLimit(
            Map<List<String>, Expr> limits,
            List<String> shown,
            Figure figure,
            List<Message> notes,
            List<Message> warnings,
            Optional<Message> objection) {}

    /**
     * @param verdict what adding it would do, or why it cannot be added
     * @param canAdd whether the study would take it
     */
    record LimitPreview(DraftedLimit draft, LimitText text, Message verdict, boolean canAdd) {
        private static final int MOST_CHARACTERS_SHOWN = 3000;

        String excerpt() {
            String whole = text.text();
            return whole.length() > MOST_CHARACTERS_SHOWN ? whole.substring(0, MOST_CHARACTERS_SHOWN) + "…" : whole;
        }

        String notes() {
            return draft.notes.stream()
                    .map(Message::text)
                    .collect(Collectors.joining(" ", text.counts().text() + ". ", ""));
        }

        StatusMessage warnings() {
            Stream<Message> all = Stream.concat(draft.objection.stream(), draft.warnings.stream());
            String lines = all.map(warning -> "• " + sentence(warning)).collect(Collectors.joining("\n"));
            return new StatusMessage(draft.objection.isPresent() ? Tone.DANGER : Tone.WARNING, lines);
        }

        /** A warning starts in lower case for the command line, unless it starts with a file's name. */
        private static String sentence(Message warning) {
            String words = warning.text();
            boolean quoted = warning.key().equals("study.plain");
            return quoted ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        }
    }

    static String termId(String parameter) {
        return "term-" + parameter;
    }

    /** @throws UserException if not even a draft can be made */
    LimitPreview preview(Tables tables) {
        TermMap terms = terms();
        DraftedLimit draft = draft(terms, tables);
        LimitText text =
                LimitText.of(terms.applyTo(requireNonNull(draft.limits().get(draft.shown()))));
        try {
            batch(draft, tables, new AtomicLong(Long.MAX_VALUE)::decrementAndGet);
        } catch (UserException e) {
            return new LimitPreview(draft, text, e.reason(), false);
        }
        long replaced = draft.limits().keySet().stream()
                .filter(when -> !LimitRows.replaced(tables, typed.get(ID), when).isEmpty())
                .count();
        return new LimitPreview(
                draft, text, Message.of("draft.verdict", draft.limits().size() - replaced, replaced), true);
    }

    /** @throws UserException if the study would not take it */
    Batch batch(Tables tables, LongSupplier newKey) {
        return batch(draft(terms(), tables), tables, newKey);
    }

    private DraftedLimit draft(TermMap terms, Tables tables) {
        Stream<Table> generating = Stream.of(tables.get("plants"), tables.get("units"));
        Set<String> generators = generating.flatMap(table -> table.cells("id")).collect(Collectors.toSet());
        return maker.apply(parameter -> terms.range(parameter, generators));
    }

    /** A parameter stands for itself until its term can be read. */
    private TermMap terms() {
        Map<String, Expr> terms = new HashMap<>();
        for (String parameter : parameters) {
            try {
                terms.put(parameter, Parser.parse(typed.get(termId(parameter))));
            } catch (ExpressionException e) {
                String name = parameter.replaceAll("[^\\p{L}\\p{N}]", "_").replaceFirst("^\\d", "_$0");
                terms.put(parameter, Expr.of(Term.bare(name)));
            }
        }
        return new TermMap(terms);
    }

    private Batch batch(DraftedLimit draft, Tables tables, LongSupplier newKey) {
        if (draft.objection().isPresent()) {
            throw new UserException(draft.objection().get());
        }
        Stream<Term> named = draft.limits().values().stream().flatMap(limit -> limit.terms().stream());
        Set<String> used = named.map(Term::name).collect(Collectors.toSet());
        for (String parameter : parameters.stream().filter(used::contains).toList()) {
            if (typed.read(termId(parameter), parameter, text -> LimitRows.checkedTerm(tables, text))
                    .isEmpty()) {
                throw new UserException(Message.of("draft.needsTerm", parameter));
            }
        }
        if (typed.get(ID).isEmpty() || typed.get(QUANTITY).isEmpty()) {
            throw new UserException(Message.of("draft.needsId"));
        }
        TermMap terms = terms();
        Map<List<String>, Expr> limits = new LinkedHashMap<>();
        draft.limits().forEach((when, limit) -> limits.put(when, terms.applyTo(limit)));
        return LimitRows.batch(tables, typed.get(ID), typed.get(QUANTITY), limits, newKey);
    }
}
