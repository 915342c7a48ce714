/** Finds what is missing from a valid study, so that its results can warn of it. */
@NullMarked
package headroom.study.warning;

import org.jspecify.annotations.NullMarked;
