/** The window's shell: its tool bar, side bar and status bar, and the list of views. */
@NullMarked
package headroom.ui;

import org.jspecify.annotations.NullMarked;
