/** What Java cannot ask of the operating system by itself. */
@NullMarked
package headroom.system;

import org.jspecify.annotations.NullMarked;
