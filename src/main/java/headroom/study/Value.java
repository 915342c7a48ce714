package headroom.study;

import headroom.expression.Expr;
import headroom.study.step.StepState;
import headroom.table.Place;

/** A value cell: a number, or arithmetic on series. {@link StepState#of(Value)} gives its number. */
public record Value(Expr expression, Place place) {}
