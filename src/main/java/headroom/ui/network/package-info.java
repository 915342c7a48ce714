/** The Network view: the diagram, the contingency analysis, and the limits that remove overloads. */
@NullMarked
package headroom.ui.network;

import org.jspecify.annotations.NullMarked;
