package org.matchfit.study;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.matchfit.access.Caller;
import org.matchfit.access.Requires;
import org.matchfit.access.Role;
import org.matchfit.export.Csv;
import org.matchfit.job.JobQueue;
import org.matchfit.job.JobStatus;
import org.matchfit.matching.comparison.Comparison;
import org.matchfit.matching.comparison.Design;
import org.matchfit.matching.comparison.Label;
import org.matchfit.matching.comparison.Table;
import org.matchfit.matching.comparison.Tables;
import org.matchfit.selection.Pools;
import org.matchfit.selection.Selection;
import org.matchfit.selection.SelectionRequest;
import org.matchfit.selection.Selections;
import org.matchfit.selection.Selector;
import org.matchfit.store.Bulk;
import org.matchfit.store.Download;
import org.matchfit.store.Listing;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.store.Records;
import org.matchfit.text.Refusal;

/** Queues studies and shows their tables. A study reserves no parts and makes no plan. */
@Stateless
@Requires
public class StudyService {

  @Inject private Caller caller;
  @Inject private Records records;
  @Inject private Selector selector;
  @Inject private Selections selections;
  @Inject private Pools pools;
  @Inject private JobQueue queue;
  @Inject private StudyJobs jobs;

  @Bulk
  @Requires(Role.QUALITY)
  public Study start(StudyRequest request) {
    Design design = request.design();
    Selection selection = selector.select(new SelectionRequest(request.spec(), request.draws()));
    Optional<Refusal> objection =
        new Comparison(pools.load(selection).problem(), design).objection();
    if (objection.isPresent()) {
      throw objection.get();
    }
    long id = records.nextId("study");
    Study study = new Study(id, caller.username(), selections.add(selection), selection, design);
    return queue.add(study, selection.spec().getName() + ": " + study.getTitle());
  }

  @Requires(Role.QUALITY)
  public Study cancel(long id) {
    return queue.cancel(Study.class, id, caller.username());
  }

  public Study get(long id) {
    return records.get(Study.class, id);
  }

  public Selection selection(long id) {
    return selections.get(get(id).selectionId());
  }

  /** The ids of the lots that each component drew on. */
  public Map<String, List<Long>> lots(long id) {
    return selections.lotsByComponent(get(id).selectionId());
  }

  public Page<Study> list(PageRequest request) {
    Listing listing =
        new Listing("Study s", "s.id DESC", request)
            .search("s.title", "s.spec.name", "s.createdBy")
            .choice("status", "s.status", JobStatus.class)
            .dated("s.createdAt")
            .sortable("spec", "s.spec.name")
            .sortableFields("s", "id", "title", "status", "createdBy", "createdAt");
    return records.page(listing, "s", Study.class);
  }

  /** Refused until the study is done. */
  public List<Table> tables(long id) {
    Study study = get(id);
    if (!study.isDone()) {
      throw Refusal.conflict("study.notDone", id, study.getStatus().label());
    }
    return Tables.of(jobs.findings(id));
  }

  /** Names are written as their ids, which are the same in every language. */
  public Download csv(long id, String name) {
    List<Table> tables = tables(id);
    Table table =
        tables.stream()
            .filter(candidate -> candidate.name().id().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.notFound(
                        "study.noSuchTable",
                        name,
                        tables.stream().map(t -> t.name().id()).collect(Collectors.joining(", "))));
    return new Download(
        "study-" + id + "-" + name + ".csv",
        Download.CSV,
        out -> Csv.write(table.columns().stream().map(Label::id).toList(), table.rows(), out));
  }
}
