/** Work in independent pieces, which this machine or a cluster can do. */
@NullMarked
package headroom.batch;

import org.jspecify.annotations.NullMarked;
