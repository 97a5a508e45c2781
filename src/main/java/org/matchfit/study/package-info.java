/** Studies that compare the paper's variants on a user's own lots. */
@NullMarked
package org.matchfit.study;

import org.jspecify.annotations.NullMarked;
