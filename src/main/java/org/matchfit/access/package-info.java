/**
 * Who is calling, and whether their roles allow the call. Checked in the EJBs, so that pages and
 * API cannot differ.
 */
@NullMarked
package org.matchfit.access;

import org.jspecify.annotations.NullMarked;
