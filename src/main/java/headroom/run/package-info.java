/** What a user can ask for, with progress and cancelling. The command line and the window are two faces on it. */
@NullMarked
package headroom.run;

import org.jspecify.annotations.NullMarked;
