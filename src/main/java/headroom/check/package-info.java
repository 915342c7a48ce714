/** The validator. It verifies and prices any answer by arithmetic on the original expressions, with no model. */
@NullMarked
package headroom.check;

import org.jspecify.annotations.NullMarked;
