/** A study as text: the schema of every table, rows of cells, edits and scenario layers. */
@NullMarked
package headroom.table;

import org.jspecify.annotations.NullMarked;
