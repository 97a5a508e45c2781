package org.matchfit.selection;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user picks for a run or a study.
 *
 * @param pinned assemblies to keep as they are, each as every component's parts by position
 * @param excluded parts and grades to leave out of the whole run, by a component that draws on them
 */
public record SelectionRequest(
    long spec,
    List<Draw> draws,
    List<Map<String, List<PartName>>> pinned,
    Map<String, List<PartName>> excluded) {

  /**
   * A lot that a component draws on.
   *
   * @param columns the lot's name for a size or a label, where it differs from the specification's
   */
  public record Draw(String component, long lot, Map<String, String> columns)
      implements Serializable {}

  /**
   * A part or a grade as people name it.
   *
   * @param lot needed only when several of the component's lots have the serial
   */
  public record PartName(String serial, @Nullable Long lot) implements Serializable {}

  public SelectionRequest(long spec, List<Draw> draws) {
    this(spec, draws, List.of(), Map.of());
  }
}
