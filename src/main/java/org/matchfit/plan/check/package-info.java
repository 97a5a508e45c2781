/** Works assemblies out from their readings in exact decimals, with none of the solvers' code. */
@NullMarked
package org.matchfit.plan.check;

import org.jspecify.annotations.NullMarked;
