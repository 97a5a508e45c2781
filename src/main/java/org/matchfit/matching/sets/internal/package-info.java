/** The search and the bounds of the solver for whole engines. */
@NullMarked
package org.matchfit.matching.sets.internal;

import org.jspecify.annotations.NullMarked;
