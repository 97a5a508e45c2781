/** A specification and its stock in whole steps, as the searches read them. */
@NullMarked
package org.matchfit.matching.model.internal;

import org.jspecify.annotations.NullMarked;
