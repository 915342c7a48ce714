package headroom.study;

import headroom.expression.Expr;
import headroom.table.Place;

/** A value cell: a number, or arithmetic on series. {@code StepState.of} gives its number. */
public record Value(Expr expression, Place place) {}
