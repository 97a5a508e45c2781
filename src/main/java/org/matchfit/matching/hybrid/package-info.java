/** The search for any shape of fits: NSGA-II, optimal re-assignment, and bounds by relaxation. */
@NullMarked
package org.matchfit.matching.hybrid;

import org.jspecify.annotations.NullMarked;
