/** A study as a workbook. */
@NullMarked
package headroom.store.xlsx;

import org.jspecify.annotations.NullMarked;
