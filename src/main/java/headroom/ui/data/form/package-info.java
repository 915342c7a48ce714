/** Forms that edit one row at a time, and the pages of settings and of reserves. */
@NullMarked
package headroom.ui.data.form;

import org.jspecify.annotations.NullMarked;
