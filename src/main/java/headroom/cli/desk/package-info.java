/** The commands of the outage desk. */
@NullMarked
package headroom.cli.desk;

import org.jspecify.annotations.NullMarked;
