/**
 * What makes the features a server: settings, the database, start-up, authentication and demo data.
 */
@NullMarked
package org.matchfit.platform;

import org.jspecify.annotations.NullMarked;
