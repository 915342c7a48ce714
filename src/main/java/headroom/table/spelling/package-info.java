/** The ways in which people write times, numbers and names in cells. */
@NullMarked
package headroom.table.spelling;

import org.jspecify.annotations.NullMarked;
