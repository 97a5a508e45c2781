/** What the features share to keep records: SQL for bulk rows, paging, JSON columns and digests. */
@NullMarked
package org.matchfit.store;

import org.jspecify.annotations.NullMarked;
