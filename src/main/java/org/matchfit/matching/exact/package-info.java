/** Solvers that prove the whole front, for lots whose fits form a path. */
@NullMarked
package org.matchfit.matching.exact;

import org.jspecify.annotations.NullMarked;
