/** Plans: the assemblies chosen from a run, checked, signed, and promised to the floor. */
@NullMarked
package org.matchfit.plan;

import org.jspecify.annotations.NullMarked;
