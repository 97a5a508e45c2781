/**
 * The document at {@code /openapi}, worked out from the resources so that it cannot fall behind
 * them.
 */
@NullMarked
package org.matchfit.api.openapi;

import org.jspecify.annotations.NullMarked;
