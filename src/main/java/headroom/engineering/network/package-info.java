/** Brings a network into a study, and explains what is derived from it. */
@NullMarked
package headroom.engineering.network;

import org.jspecify.annotations.NullMarked;
