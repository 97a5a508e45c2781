/**
 * The specification and the parts that a run or a study works on, fixed at the moment it is asked
 * for.
 */
@NullMarked
package org.matchfit.selection;

import org.jspecify.annotations.NullMarked;
