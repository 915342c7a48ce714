/** The commands that derive limits, curves, cases and network sets from engineers' data. */
@NullMarked
package headroom.cli.engineering;

import org.jspecify.annotations.NullMarked;
