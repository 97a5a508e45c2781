/**
 * Looking back across the features: a serial's history, a plan's evidence, and the state of the
 * shop.
 */
@NullMarked
package org.matchfit.trace;

import org.jspecify.annotations.NullMarked;
