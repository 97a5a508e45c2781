/** The assembly station: finding a scanned part's mates, and recording an assembly as built. */
@NullMarked
package org.matchfit.floor;

import org.jspecify.annotations.NullMarked;
