package headroom.study;

import headroom.expression.Expr;
import headroom.expression.Term;
import headroom.table.Place;
import java.util.Set;

/** An expression cell, with the terms that its tree uses. */
public record Formula(String text, Expr tree, Set<Term> terms, Place place) {}
