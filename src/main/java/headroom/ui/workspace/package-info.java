/** What every view stands on: the open study, its results, the time cursor and the runs. It needs no window. */
@NullMarked
package headroom.ui.workspace;

import org.jspecify.annotations.NullMarked;
