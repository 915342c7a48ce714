/** An open study file, with its edits and their undo. */
@NullMarked
package headroom.run.session;

import org.jspecify.annotations.NullMarked;
