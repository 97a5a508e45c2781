package org.matchfit.web;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.matchfit.run.Run;
import org.matchfit.run.RunService;
import org.matchfit.web.support.Opens;
import org.matchfit.web.support.Table;

/** Lists the runs. */
@Named
@ViewScoped
public class RunsPage implements Serializable {

  @Inject private RunService runs;

  private Table<Run> table;

  @Opens
  public void load() {
    table = new Table<>(runs::list);
    table.filterByAddress("search", "status", "solver", "spec", "from", "to");
  }

  public Table<Run> getTable() {
    return table;
  }
}
