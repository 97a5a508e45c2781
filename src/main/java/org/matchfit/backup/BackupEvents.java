package org.matchfit.backup;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.nio.file.Path;
import org.matchfit.access.Identity;
import org.matchfit.audit.Action;
import org.matchfit.audit.AuditTrail;
import org.matchfit.audit.Subject;

/** Gives each audit event a short transaction of its own: the file work is done outside any. */
@Stateless
public class BackupEvents {

  @Inject private AuditTrail audit;

  public void record(String username, Action action, Backup backup) {
    audit.record(username, action, subject(backup.madeAt().getEpochSecond()), backup.name());
  }

  public void restored(Path file) {
    audit.record(
        Identity.SYSTEM, Action.BACKUP_RESTORED, subject(0), String.valueOf(file.getFileName()));
  }

  private static Subject subject(long number) {
    return new Subject("backup", number);
  }
}
