/** ÉPOPÉ: contingency analysis, and the limits that remove an overload. */
@NullMarked
package headroom.network.security;

import org.jspecify.annotations.NullMarked;
