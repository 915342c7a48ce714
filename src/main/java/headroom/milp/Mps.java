package headroom.milp;

import headroom.expression.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a model in free MPS format, with every number at full precision. */
public final class Mps {
    private final Model model;
    private final StringBuilder text = new StringBuilder();

    private Mps(Model model) {
        this.model = model;
    }

    /** A name is its label and its index, such as {@code balance_12}. */
    public static String text(Model model) {
        model.requireRowsAlone();
        Mps mps = new Mps(model);
        mps.line("NAME headroom");
        mps.rows();
        mps.columns();
        mps.sides();
        mps.bounds();
        mps.line("ENDATA");
        return mps.text.toString();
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
        return model.rows().get(index).label() + "_" + index;
    }

    private String column(int index) {
        return model.name(index) + "_" + index;
    }

    private void line(Object... fields) {
        text.append(Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining(" ")))
                .append('\n');
    }
}
