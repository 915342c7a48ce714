/** The Outages view: the Gantt chart, assessments, the window finder and risk. */
@NullMarked
package headroom.ui.outages;

import org.jspecify.annotations.NullMarked;
