/** The NSGA-II loop and its replaceable steps: selection, variation, survival and local search. */
@NullMarked
package org.matchfit.matching.genetic;

import org.jspecify.annotations.NullMarked;
