/** A study as a folder of CSV files. */
@NullMarked
package headroom.store.csv;

import org.jspecify.annotations.NullMarked;
