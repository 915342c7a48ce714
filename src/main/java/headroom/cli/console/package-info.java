/** What every command stands on: the terminal, progress bars, Ctrl+C and the exit status. */
@NullMarked
package headroom.cli.console;

import org.jspecify.annotations.NullMarked;
