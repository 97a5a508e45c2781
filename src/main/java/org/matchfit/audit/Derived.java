package org.matchfit.audit;

import java.util.List;

/** State that has no seal of its own, because it follows from sealed records and from events. */
public interface Derived {

  /** The records whose state is not what follows. */
  List<Subject> contradicted();
}
