package headroom.study;

import headroom.expression.Expr;
import headroom.table.Place;

/** A value cell: a number, or arithmetic on series. {@code StepState.of} gives its number. */
public record Value(Expr expression, Place place) {
    /** Whether it is that number at every step. */
    public boolean isConstant(double number) {
        return expression.isConstant() && expression.value() == number;
    }
}
