/** The data of one scheduling problem, and a draft of its solution. */
@NullMarked
package headroom.schedule.instance;

import org.jspecify.annotations.NullMarked;
