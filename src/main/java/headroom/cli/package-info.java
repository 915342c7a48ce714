/** The command line. */
@NullMarked
package headroom.cli;

import org.jspecify.annotations.NullMarked;
