package org.matchfit.spec;

import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;
import org.matchfit.audit.Subject;
import org.matchfit.matching.model.Specification;
import org.matchfit.store.Revised;
import org.matchfit.store.StoredJson;

/** One stored revision of a {@link Specification}. */
@Entity
public class Spec extends Revised {

  private String definition;

  protected Spec() {}

  Spec(
      long id,
      String name,
      String author,
      @Nullable Correction correction,
      Specification specification) {
    super(id, name, author, correction);
    definition = StoredJson.write(specification);
  }

  public Specification getSpecification() {
    return StoredJson.read(definition, Specification.class);
  }

  public Subject subject() {
    return new Subject("spec", getId());
  }
}
