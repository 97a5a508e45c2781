package org.matchfit.selection;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.matchfit.lot.Part;
import org.matchfit.lot.Parts;
import org.matchfit.matching.model.Specification;
import org.matchfit.selection.Pool.SetAside;
import org.matchfit.selection.Selection.Source;

/** Reads a selection's parts from the database. */
@ApplicationScoped
public class Pools {

  @Inject private Parts parts;

  public Pool load(Selection selection) {
    Specification specification = selection.spec().getSpecification();
    Set<Long> excluded = Set.copyOf(selection.excluded());
    List<List<Candidate>> candidates = new ArrayList<>();
    List<SetAside> unusable = new ArrayList<>();
    for (String component : specification.components()) {
      List<Candidate> own = new ArrayList<>();
      for (Source source : selection.sourcesOf(component)) {
        CandidateReader reader = new CandidateReader(specification, source);
        parts.each(
            source.lot().getId(),
            reader.sql(),
            row -> {
              long id = row.getLong(1);
              if (source.available().get(Part.placeOf(id))) {
                Candidate candidate = excluded.contains(id) ? null : reader.read(row);
                if (candidate == null) {
                  unusable.add(reader.setAside(row, excluded.contains(id)));
                } else {
                  own.add(candidate);
                }
              }
            });
      }
      candidates.add(own);
    }
    return new Pool(specification, candidates, unusable);
  }
}
