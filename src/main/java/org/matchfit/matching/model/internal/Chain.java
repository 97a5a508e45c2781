package org.matchfit.matching.model.internal;

import java.util.List;

/** A sum of links, each of another slot. */
public record Chain(List<Link> links) {

  public Chain {
    links = List.copyOf(links);
  }

  public long least(int[] itemBySlot) {
    long sum = 0;
    for (Link link : links) {
      sum += link.least()[itemBySlot[link.slot()]];
    }
    return sum;
  }

  public long most(int[] itemBySlot) {
    long sum = 0;
    for (Link link : links) {
      sum += link.most()[itemBySlot[link.slot()]];
    }
    return sum;
  }
}
