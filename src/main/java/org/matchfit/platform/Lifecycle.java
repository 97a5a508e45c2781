package org.matchfit.platform;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.matchfit.account.FirstAdmin;
import org.matchfit.account.Secrets;
import org.matchfit.job.JobClock;
import org.matchfit.job.Optimiser;
import org.matchfit.store.Sql;
import org.matchfit.text.Refusal;

/** Starts Matchfit, or stops the process with the reason why it cannot. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
@DataSourceDefinition(
    name = Sql.DATA_SOURCE,
    className = "org.matchfit.platform.Connections",
    isolationLevel = Connection.TRANSACTION_READ_COMMITTED,
    minPoolSize = 2,
    maxPoolSize = 40,
    properties = {
      "fish.payara.is-connection-validation-required=true",
      "fish.payara.connection-validation-method=custom-validation",
      "fish.payara.validation-classname=org.glassfish.api.jdbc.validation.JDBC40ConnectionValidation",
      "fish.payara.validate-atmost-once-period-in-seconds=5"
    })
public class Lifecycle {

  private static final Logger LOG = Logger.getLogger(Lifecycle.class.getName());

  @Inject private FirstAdmin firstAdmin;
  @Inject private Demo demo;
  @Inject private JobClock jobs;
  @Inject private Ready ready;

  @PostConstruct
  void start() {
    try {
      Database database = Connections.database();
      int workers = Environment.number("WORKERS", 2, 1, Optimiser.MOST_WORKERS);
      if (Demo.isOn()) {
        demo.start();
      } else {
        createAdmin();
      }
      jobs.start(workers, database.isEmbedded());
      ready.open();
    } catch (StartUpFailure failure) {
      failure.stopServer();
    } catch (RuntimeException fault) {
      LOG.log(Level.SEVERE, "Start-up failed", fault);
      new StartUpFailure("The log above has the details.", fault).stopServer();
    }
  }

  @PreDestroy
  void stop() {
    jobs.stop();
  }

  private void createAdmin() {
    Optional<String> given = Environment.text("ADMIN_PASSWORD");
    String password = given.orElseGet(() -> Secrets.ofBytes(15));
    try {
      if (firstAdmin.createIfNone(password) && given.isEmpty()) {
        Console.tell("Sign in as admin with this password, which is shown only now: " + password);
      }
    } catch (Refusal weak) {
      throw new StartUpFailure("MATCHFIT_ADMIN_PASSWORD is not accepted.", weak);
    }
  }
}
