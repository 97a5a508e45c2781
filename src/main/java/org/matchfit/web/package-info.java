/** The backing beans, one for each page. They call the same services as the API. */
@NullMarked
package org.matchfit.web;

import org.jspecify.annotations.NullMarked;
