/** Small parts that every view is built from, styled by {@code css/window.css}. */
@NullMarked
package headroom.ui.widget;

import org.jspecify.annotations.NullMarked;
