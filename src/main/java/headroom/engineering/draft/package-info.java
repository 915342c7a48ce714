/** What the tools that draft a limit share: their files' cells, their parameters' terms, and the rows that they add. */
@NullMarked
package headroom.engineering.draft;

import org.jspecify.annotations.NullMarked;
