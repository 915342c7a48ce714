/** A study as immutable typed records: how they are read from tables and validated, and their state at one step. */
@NullMarked
package headroom.study;

import org.jspecify.annotations.NullMarked;
