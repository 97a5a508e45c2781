package org.matchfit.store;

import java.util.List;
import java.util.function.Function;

/** Some rows of a list, and how many there are in all. */
public record Page<T>(List<T> items, long total) {

  /** A page of a list that is already in memory. */
  public static <T> Page<T> of(List<T> all, PageRequest request) {
    return new Page<>(
        all.stream().skip(request.offset()).limit(request.limit()).toList(), all.size());
  }

  public <R> Page<R> map(Function<T, R> change) {
    return new Page<>(items.stream().map(change).toList(), total);
  }
}
