/** The solvers by name. This package and those below it are plain Java. */
@NullMarked
package org.matchfit.matching;

import org.jspecify.annotations.NullMarked;
