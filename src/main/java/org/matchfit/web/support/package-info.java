/** What all pages share: words, formats, tables, notices and the handling of failures. */
@NullMarked
package org.matchfit.web.support;

import org.jspecify.annotations.NullMarked;
