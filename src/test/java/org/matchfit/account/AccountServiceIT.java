package org.matchfit.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.SystemException;
import jakarta.transaction.UserTransaction;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.matchfit.access.Caller;
import org.matchfit.access.Identity;
import org.matchfit.access.Role;
import org.matchfit.store.Sql;
import org.matchfit.testing.ApiClient;
import org.matchfit.testing.ServerCase;

class AccountServiceIT extends ServerCase {

  @Inject private Caller caller;
  @Inject private AccountService accounts;
  @Inject private TokenService tokens;
  @Inject private Credentials credentials;
  @Inject private Sql sql;
  @Inject private UserTransaction transaction;

  @Test
  void passwordsAndTokensAreStoredOnlyAsHashes() {
    Account account = newAccount();
    caller.admit(account.identity());
    TokenService.Issued issued = tokens.create("gauge");

    assertThat(stored("SELECT password_hash FROM account WHERE id = ?", account.getId()))
        .startsWith("PBKDF2WithHmacSHA256:600000:");
    assertThat(stored("SELECT token_hash FROM api_token WHERE id = ?", issued.token().getId()))
        .matches("[0-9a-f]{64}");
    assertThat(credentials.byToken(issued.secret())).contains(account.identity());
  }

  @Test
  void enablingAnAccountAgainRevivesNoSession() {
    Identity user = newAccount().identity();
    assertThat(credentials.bySession(user.accountId(), user.sessionEpoch())).isPresent();

    accounts.disable(user.accountId());
    assertThat(credentials.bySession(user.accountId(), user.sessionEpoch())).isEmpty();

    accounts.enable(user.accountId());
    assertThat(credentials.bySession(user.accountId(), user.sessionEpoch())).isEmpty();
  }

  @Test
  void aNewPasswordEndsOlderSessions() {
    Identity before = newAccount().identity();
    caller.admit(before);

    Identity after = accounts.changeOwnPassword(ApiClient.PASSWORD, "another password");

    assertThat(credentials.bySession(before.accountId(), before.sessionEpoch())).isEmpty();
    assertThat(credentials.bySession(after.accountId(), after.sessionEpoch())).isPresent();
  }

  /** In a transaction that is rolled back, since the other tests need their admin. */
  @Test
  void theLastAdminCannotBeDisabled() throws NotSupportedException, SystemException {
    caller.admit(credentials.byPassword("admin", DEMO_PASSWORD).orElseThrow());
    List<Long> admins =
        sql.numbers("SELECT id FROM account WHERE enabled AND roles LIKE '%ADMIN%'");

    transaction.begin();
    try {
      assertThatThrownBy(() -> admins.forEach(accounts::disable))
          .hasMessageContaining("leave no admin");
    } finally {
      transaction.rollback();
    }
  }

  private Account newAccount() {
    caller.admit(credentials.byPassword("admin", DEMO_PASSWORD).orElseThrow());
    return accounts.create(ApiClient.unique("user"), "", ApiClient.PASSWORD, Set.of(Role.QUALITY));
  }

  private String stored(String query, long id) {
    return sql.first(query, row -> row.getString(1), id).orElseThrow();
  }
}
