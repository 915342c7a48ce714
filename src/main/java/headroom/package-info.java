/** The program's entry point. */
@NullMarked
package headroom;

import org.jspecify.annotations.NullMarked;
