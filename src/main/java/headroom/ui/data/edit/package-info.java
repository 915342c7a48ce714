/** The study's tables as the editors see them, and the edits that the forms and the grid both make. */
@NullMarked
package headroom.ui.data.edit;

import org.jspecify.annotations.NullMarked;
