/** Self-contained HTML reports, fit to print. */
@NullMarked
package headroom.ui.report;

import org.jspecify.annotations.NullMarked;
