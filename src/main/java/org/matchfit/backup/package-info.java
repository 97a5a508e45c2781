/** Copies of all records, made while the server runs, that restore into H2 or PostgreSQL alike. */
@NullMarked
package org.matchfit.backup;

import org.jspecify.annotations.NullMarked;
