/** The page of a graded lot. */
@NullMarked
package org.matchfit.web.stock;

import org.jspecify.annotations.NullMarked;
