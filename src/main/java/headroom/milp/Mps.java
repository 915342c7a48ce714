package headroom.milp;

import headroom.expression.Interval;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a model in free MPS format, with every number at full precision. */
public final class Mps {
    private static final int LONGEST_OBJECT = 100;

    private final Model model;
    private final StringBuilder text = new StringBuilder();

    private final List<String> rowNames = new ArrayList<>();

    private Mps(Model model, Function<Instant, String> timeText) {
        this.model = model;
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (int i = 0; i < model.rows().size(); i++) {
            Model.RowSubject subject = model.subject(i);
            String first = model.rows().get(i).label() + "_" + plain(subject.object())
                    + (subject.time() == null ? "" : "_" + timeText.apply(subject.time()));
            String name = first;
            while (!taken.add(name)) {
                name = first + "_" + (1 + repeats.merge(first, 1, Integer::sum));
            }
            rowNames.add(name);
        }
    }

    /**
     * A row is named by its label, its object and its time, such as {@code balance_CITY_2027-01-18T06:00-05:00}. Further
     * rows of that name end in {@code _2}, {@code _3} and so on. A variable is named by its label and its index.
     */
    public static String text(Model model, Function<Instant, String> timeText) {
        model.requireRowsAlone();
        Mps mps = new Mps(model, timeText);
        mps.line("NAME headroom");
        mps.rows();
        mps.columns();
        mps.sides();
        mps.bounds();
        mps.line("ENDATA");
        return mps.text.toString();
    }

    /** Other solvers split a line at spaces, and may read only short names in ASCII. */
    private static String plain(String id) {
        String ascii = Normalizer.normalize(id, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w.-]", "_");
        return ascii.substring(0, Math.min(ascii.length(), LONGEST_OBJECT));
    }

    private void rows() {
        line("ROWS");
        line(" N cost");
        for (int i = 0; i < model.rows().size(); i++) {
            Interval range = model.rows().get(i).range();
            line(
                    range.isPoint()
                            ? " E"
                            : Double.isFinite(range.low()) ? " G" : Double.isFinite(range.high()) ? " L" : " N",
                    row(i));
        }
    }

    private void columns() {
        List<Linear> columns =
                Stream.generate(Linear::new).limit(model.variableCount()).toList();
        for (int i = 0; i < model.rows().size(); i++) {
            Linear form = model.rows().get(i).form();
            for (int e = 0; e < form.size(); e++) {
                columns.get(form.variable(e)).add(i, form.factor(e));
            }
        }
        line("COLUMNS");
        double[] costs = model.costs();
        for (int j = 0; j < costs.length; j++) {
            if (model.isInteger(j)) {
                line(" integer_" + j, "'MARKER' 'INTORG'");
            }
            line("", column(j), "cost", costs[j]);
            for (int e = 0; e < columns.get(j).size(); e++) {
                line(
                        "",
                        column(j),
                        row(columns.get(j).variable(e)),
                        columns.get(j).factor(e));
            }
            if (model.isInteger(j)) {
                line(" integer_" + j + "_end", "'MARKER' 'INTEND'");
            }
        }
    }

    private void sides() {
        line("RHS");
        // By convention, the objective's right-hand side is its constant, negated.
        line(" rhs cost", 0.0 - model.fixedCost());
        for (int i = 0; i < model.rows().size(); i++) {
            Interval range = model.rows().get(i).range();
            double side = Double.isFinite(range.low()) ? range.low() : range.high();
            if (side != 0 && Double.isFinite(side)) {
                line(" rhs", row(i), side);
            }
        }
        line("RANGES");
        for (int i = 0; i < model.rows().size(); i++) {
            double width = model.rows().get(i).range().width();
            if (width > 0 && Double.isFinite(width)) {
                line(" range", row(i), width);
            }
        }
    }

    private void bounds() {
        line("BOUNDS");
        for (int j = 0; j < model.variableCount(); j++) {
            Interval range = model.range(j);
            line(
                    Double.isFinite(range.low())
                            ? " LO bound " + column(j) + " " + range.low()
                            : " MI bound " + column(j));
            line(
                    Double.isFinite(range.high())
                            ? " UP bound " + column(j) + " " + range.high()
                            : " PL bound " + column(j));
        }
    }

    private String row(int index) {
        return rowNames.get(index);
    }

    private String column(int index) {
        return model.name(index) + "_" + index;
    }

    private void line(Object... fields) {
        text.append(Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining(" ")))
                .append('\n');
    }
}
