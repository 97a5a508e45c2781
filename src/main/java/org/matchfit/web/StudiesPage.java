package org.matchfit.web;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.matchfit.study.Study;
import org.matchfit.study.StudyService;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Table;

/** Lists the studies. */
@Named
@ViewScoped
public class StudiesPage implements Serializable {

  @Inject private StudyService studies;

  private Table<Study> table;

  @Opens
  public void load() {
    table = new Table<>(studies::list);
    table.filterByAddress("search", "status", "from", "to");
  }

  public Table<Study> getTable() {
    return table;
  }
}
