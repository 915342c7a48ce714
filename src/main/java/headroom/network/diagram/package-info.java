/** The layout of PowSyBl's network area diagram, as plain geometry. */
@NullMarked
package headroom.network.diagram;

import org.jspecify.annotations.NullMarked;
