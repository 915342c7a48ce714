/** Reads tables of text into a study, and reports every problem in them. */
@NullMarked
package headroom.study.read;

import org.jspecify.annotations.NullMarked;
