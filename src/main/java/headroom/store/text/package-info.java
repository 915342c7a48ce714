/** Turns the text of a CSV file or a sheet into a table. */
@NullMarked
package headroom.store.text;

import org.jspecify.annotations.NullMarked;
