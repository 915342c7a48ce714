/** A study and its results as one SQLite file. */
@NullMarked
package headroom.store.sqlite;

import org.jspecify.annotations.NullMarked;
