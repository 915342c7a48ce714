/** The life of a request: its decisions, and the review of its approval. */
@NullMarked
package headroom.outage.desk;

import org.jspecify.annotations.NullMarked;
