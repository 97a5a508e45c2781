/** Specifications: the components of an assembly and the fits that must hold between them. */
@NullMarked
package org.matchfit.spec;

import org.jspecify.annotations.NullMarked;
