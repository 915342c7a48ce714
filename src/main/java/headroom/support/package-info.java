/** What helps somebody else find a fault: the log files and the support bundle. */
@NullMarked
package headroom.support;

import org.jspecify.annotations.NullMarked;
