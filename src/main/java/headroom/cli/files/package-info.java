/** The commands that convert, import and export files. */
@NullMarked
package headroom.cli.files;

import org.jspecify.annotations.NullMarked;
