/** Accounts, passwords and API tokens. */
@NullMarked
package org.matchfit.account;

import org.jspecify.annotations.NullMarked;
