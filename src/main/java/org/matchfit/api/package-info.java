/** The REST API. Resources only translate: the services decide. */
@NullMarked
package org.matchfit.api;

import org.jspecify.annotations.NullMarked;
