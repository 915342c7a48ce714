/** The rows that both models share: zone balances, links, resources, limits and actions. */
@NullMarked
package headroom.grid;

import org.jspecify.annotations.NullMarked;
