/** Places the requests for outages of a season together. An estimate guides the search, and ALFRED judges it. */
@NullMarked
package headroom.season;

import org.jspecify.annotations.NullMarked;
