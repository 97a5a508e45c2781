/** Lots of measured parts, with the files they came from. */
@NullMarked
package org.matchfit.lot;

import org.jspecify.annotations.NullMarked;
