package org.matchfit.run;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchfit.job.Job;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.selection.Selection;
import org.matchfit.spec.Spec;
import org.matchfit.store.Release;
import org.matchfit.store.StoredJson;
import org.matchfit.text.Message;

/** One use of the optimiser, with all that is needed to repeat it. A finished run never changes. */
@Entity
public class Run extends Job {

  @Column(name = "selection_id")
  private long selectionId;

  @ManyToOne
  @JoinColumn(name = "spec_id")
  private Spec spec;

  private String title;

  @Column(name = "requested_solver")
  private String requestedSolver;

  private String solver;
  private long seed;
  private @Nullable String parameters;

  @Column(name = "wanted_assemblies")
  private @Nullable Integer wantedAssemblies;

  private int possible;

  @Column(name = "most_assemblies")
  private @Nullable Integer mostAssemblies;

  @Column(name = "upper_bound")
  private @Nullable Integer upperBound;

  private @Nullable Integer generations;

  @Column(name = "program_version")
  private String programVersion;

  private @Nullable String warnings;

  protected Run() {}

  Run(
      long id,
      String author,
      RunRequest request,
      long selectionId,
      Selection selection,
      Task task,
      int possible,
      List<Message> warnings) {
    super(id, author);
    this.selectionId = selectionId;
    this.spec = selection.spec();
    this.title = selection.title();
    this.requestedSolver = request.solver().id();
    this.solver = task.solver().id();
    this.seed = task.search().seed();
    this.parameters =
        task.solver() == SolverName.EXACT ? null : StoredJson.write(task.search().settings());
    this.wantedAssemblies = task.wanted();
    this.possible = possible;
    this.warnings = StoredJson.writeIfAny(warnings);
    this.programVersion = Release.VERSION;
  }

  Task task() {
    SearchSettings settings = Objects.requireNonNullElse(getParameters(), SearchSettings.PAPER);
    return new Task(getSolver(), new Search(settings, seed), wantedAssemblies);
  }

  void conclude(Outcome outcome) {
    mostAssemblies = outcome.curve().mostAssemblies();
    upperBound = outcome.upperBound();
    generations = outcome.generations();
    // A queued run may outlast an upgrade.
    programVersion = Release.VERSION;
  }

  /** The doubts that it was started in spite of. */
  public List<Message> getWarnings() {
    return StoredJson.messages(warnings);
  }

  public long getSelectionId() {
    return selectionId;
  }

  public Spec getSpec() {
    return spec;
  }

  /** The names of its lots. */
  public String getTitle() {
    return title;
  }

  public SolverName getRequestedSolver() {
    return SolverName.of(requestedSolver);
  }

  /** Never {@code AUTO}. */
  public SolverName getSolver() {
    return SolverName.of(solver);
  }

  public long getSeed() {
    return seed;
  }

  /** Null for the exact solver, which has none. */
  public @Nullable SearchSettings getParameters() {
    return parameters == null ? null : StoredJson.read(parameters, SearchSettings.class);
  }

  public @Nullable Integer getWantedAssemblies() {
    return wantedAssemblies;
  }

  /** The assemblies that the stock of the scarcest component is enough for. */
  public int getPossible() {
    return possible;
  }

  public @Nullable Integer getMostAssemblies() {
    return mostAssemblies;
  }

  /** Whether it finished without a point to offer. */
  public boolean isEmptyHanded() {
    return mostAssemblies != null
        && mostAssemblies < Objects.requireNonNullElse(wantedAssemblies, 1);
  }

  /** No plan has more assemblies than this. */
  public @Nullable Integer getUpperBound() {
    return upperBound;
  }

  /** The generation that the search reached. */
  public @Nullable Integer getGenerations() {
    return generations;
  }

  public String getProgramVersion() {
    return programVersion;
  }
}
