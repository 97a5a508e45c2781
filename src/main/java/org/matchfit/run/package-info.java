/** Runs of the optimiser: what was asked, the front that was found, and replays of it. */
@NullMarked
package org.matchfit.run;

import org.jspecify.annotations.NullMarked;
