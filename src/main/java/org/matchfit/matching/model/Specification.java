package org.matchfit.matching.model;

import java.io.Serializable;
import java.util.List;

/** The components of an assembly, and the fits between them. */
public record Specification(List<String> components, List<Fit> fits) implements Serializable {

  public static final int MOST_COMPONENTS = 6;
  public static final int MOST_FITS = 20;

  public Specification {
    components = List.copyOf(components);
    fits = List.copyOf(fits);
  }

  /** The characteristics that the fits read from one component's parts. */
  public List<String> characteristicsOf(String component) {
    return fits.stream()
        .flatMap(fit -> fit.terms().stream())
        .filter(term -> term.component().equals(component))
        .map(Term::characteristic)
        .distinct()
        .toList();
  }
}
