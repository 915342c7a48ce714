/** Measures the tuned models beside the paper's, on any study. */
@NullMarked
package headroom.bench;

import org.jspecify.annotations.NullMarked;
