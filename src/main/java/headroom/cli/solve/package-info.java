/** The commands that solve a study, and their summaries. */
@NullMarked
package headroom.cli.solve;

import org.jspecify.annotations.NullMarked;
