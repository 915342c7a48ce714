/** What a study says of stability simulations. */
@NullMarked
package headroom.study.stability;

import org.jspecify.annotations.NullMarked;
