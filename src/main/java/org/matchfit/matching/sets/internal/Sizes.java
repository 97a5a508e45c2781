package org.matchfit.matching.sets.internal;

import java.util.Objects;
import org.matchfit.matching.model.internal.AssemblyModel;
import org.matchfit.matching.model.internal.Link;

/** What a link reads, whatever its slot. Two are equal when they share their arrays. */
final class Sizes {

  private final int component;
  private final Link link;

  private Sizes(int component, Link link) {
    this.component = component;
    this.link = link;
  }

  static Sizes of(AssemblyModel model, Link link) {
    return new Sizes(model.componentOf(link.slot()), link);
  }

  int component() {
    return component;
  }

  long[] least() {
    return link.least();
  }

  long[] most() {
    return link.most();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sizes that
        && component == that.component
        && least() == that.least()
        && most() == that.most();
  }

  @Override
  public int hashCode() {
    return Objects.hash(component, System.identityHashCode(least()));
  }
}
