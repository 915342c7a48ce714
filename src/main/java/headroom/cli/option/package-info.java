/** The options that several commands share. */
@NullMarked
package headroom.cli.option;

import org.jspecify.annotations.NullMarked;
