/** The dialogs that bring files in: series, and cells that can be read in two ways. */
@NullMarked
package headroom.ui.files;

import org.jspecify.annotations.NullMarked;
