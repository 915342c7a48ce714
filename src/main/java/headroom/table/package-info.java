/** A study as text: the schema of every table, rows of cells, and the problems found in them. */
@NullMarked
package headroom.table;

import org.jspecify.annotations.NullMarked;
