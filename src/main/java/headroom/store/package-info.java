/** Studies and their results on disk: CSV folders and SQLite files. */
@NullMarked
package headroom.store;

import org.jspecify.annotations.NullMarked;
