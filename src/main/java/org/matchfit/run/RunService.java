package org.matchfit.run;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.audit.Details;
import org.matchfit.job.JobQueue;
import org.matchfit.job.JobStatus;
import org.matchfit.matching.Parameters;
import org.matchfit.matching.SolverName;
import org.matchfit.matching.model.Search;
import org.matchfit.selection.Pool;
import org.matchfit.selection.Pools;
import org.matchfit.selection.Selection;
import org.matchfit.selection.SelectionRequest;
import org.matchfit.selection.Selections;
import org.matchfit.selection.Selector;
import org.matchfit.selection.SharedLotDoubts;
import org.matchfit.stock.CopyDoubts;
import org.matchfit.store.Bulk;
import org.matchfit.store.Consent;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Queues runs and shows them. Work that no solver can take is refused here, before it starts. */
@Stateless
@Requires
public class RunService {

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private Selector selector;
  @Inject private Selections selections;
  @Inject private Pools pools;
  @Inject private Results results;
  @Inject private JobQueue queue;
  @Inject private CopyDoubts copies;

  @Bulk
  @Requires(Role.QUALITY)
  public Run start(RunRequest request, Consent consent) {
    long seed =
        Objects.requireNonNullElseGet(
            request.seed(), () -> ThreadLocalRandom.current().nextLong(1_000_000_000));
    Function<SolverName, Search> search =
        solver -> new Search(request.parameters().over(solver.defaults()), seed);
    Selection selection = selector.select(request.selection());
    Pool pool = pools.load(selection);
    Pins pins = new Pins(pool, selection.pinned());
    int possible = pins.whole().smallestSize();
    Integer wanted = request.assemblies();
    int least = Math.max(1, pins.count());
    if (wanted != null && (wanted < least || wanted > possible)) {
      throw Refusal.badInput("run.wantedOutOfRange", wanted, least, possible);
    }
    SolverName solver = request.solver().resolve(pins.free(), search);
    Task task = new Task(solver, search.apply(solver), wanted);
    List<Message> doubts = new ArrayList<>(SharedLotDoubts.of(selection, pool));
    doubts.addAll(copies.ofLots(selection.lots(), selection::couldUse));
    List<Message> warnings = consent.require(doubts);
    long id = records.nextId("run");
    Run run =
        new Run(
            id,
            caller.username(),
            request,
            selections.add(selection),
            selection,
            task,
            possible,
            warnings);
    String detail = selection.spec().getName() + ": " + run.getTitle() + " (" + solver.id() + ")";
    return queue.add(run, Details.despite(detail, warnings));
  }

  @Requires(Role.QUALITY)
  public Run cancel(long id) {
    return queue.cancel(Run.class, id, caller.username());
  }

  public Run get(long id) {
    return records.get(Run.class, id);
  }

  public Selection selection(long id) {
    return selections.get(get(id).getSelectionId());
  }

  /** The run's lots, columns, pins and exclusions, by the names people use. */
  public SelectionRequest asked(long id) {
    return selector.named(selection(id));
  }

  /** The ids of the lots that each component drew on. */
  public Map<String, List<Long>> lots(long id) {
    return selections.lotsByComponent(get(id).getSelectionId());
  }

  /**
   * The request that would repeat a run today: on the newest revisions, and without the pins and
   * the wanted count, which the stock may no longer allow.
   */
  public RunRequest again(long id) {
    Run run = get(id);
    return new RunRequest(
        selector.renewed(selections.get(run.getSelectionId())),
        run.getRequestedSolver(),
        run.getSeed(),
        Parameters.of(run.getParameters()),
        null);
  }

  /** Refused until the run is done. */
  public RunResult result(long id) {
    return results.of(get(id));
  }

  public Page<Run> list(PageRequest request) {
    Listing listing =
        new Listing("Run r", "r.id DESC", request)
            .search("r.title", "r.spec.name", "r.createdBy")
            .choice("status", "r.status", JobStatus.class)
            .filter("solver", "r.solver = ?", id -> SolverName.of(id.toLowerCase(Locale.ROOT)).id())
            .filter("spec", "r.spec.id = ?", Long::valueOf)
            .dated("r.createdAt")
            .sortable("spec", "r.spec.name")
            .sortableFields(
                "r", "id", "title", "solver", "status", "mostAssemblies", "createdBy", "createdAt");
    return records.page(listing, "r", Run.class);
  }
}
