/** Text for users, kept as a key with arguments so that it can be stored and translated. */
@NullMarked
package headroom.message;

import org.jspecify.annotations.NullMarked;
