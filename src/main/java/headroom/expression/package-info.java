/** Limit trees: parsing, evaluating, simplifying, bounding, pruning and printing them. */
@NullMarked
package headroom.expression;

import org.jspecify.annotations.NullMarked;
