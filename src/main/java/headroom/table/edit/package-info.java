/** Edits of a study's tables, the scenarios that layer them, and the differences between two versions. */
@NullMarked
package headroom.table.edit;

import org.jspecify.annotations.NullMarked;
