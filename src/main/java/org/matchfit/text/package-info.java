/** Words for people, in English and Chinese, and the refusals that carry them. Plain Java. */
@NullMarked
package org.matchfit.text;

import org.jspecify.annotations.NullMarked;
