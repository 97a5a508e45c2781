/**
 * Long work, queued in the database and done on bounded managed executors by whichever node is
 * free.
 */
@NullMarked
package org.matchfit.job;

import org.jspecify.annotations.NullMarked;
