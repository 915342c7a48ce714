/** What the limit viewer and the data editors share: storing and checking a cell, and editing an expression. */
@NullMarked
package headroom.ui.editing;

import org.jspecify.annotations.NullMarked;
