/** The solver for whole engines: positions, every kind of fit, and graded stock. */
@NullMarked
package org.matchfit.matching.sets;

import org.jspecify.annotations.NullMarked;
