package org.matchfit.study;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import org.matchfit.job.Job;
import org.matchfit.matching.comparison.Design;
import org.matchfit.selection.Selection;
import org.matchfit.spec.Spec;
import org.matchfit.store.Release;
import org.matchfit.store.StoredJson;

/**
 * Many searches on the same parts, made to compare variants and settings rather than for a plan.
 */
@Entity
public class Study extends Job {

  @Column(name = "selection_id")
  private long selectionId;

  @ManyToOne
  @JoinColumn(name = "spec_id")
  private Spec spec;

  private String title;
  private String design;

  @Column(name = "program_version")
  private String programVersion;

  protected Study() {}

  Study(long id, String author, long selectionId, Selection selection, Design design) {
    super(id, author);
    this.selectionId = selectionId;
    this.spec = selection.spec();
    this.title = selection.title();
    this.design = StoredJson.write(design);
    this.programVersion = Release.VERSION;
  }

  long selectionId() {
    return selectionId;
  }

  public Spec getSpec() {
    return spec;
  }

  /** The names of its lots. */
  public String getTitle() {
    return title;
  }

  public Design getDesign() {
    return StoredJson.read(design, Design.class);
  }

  public String getProgramVersion() {
    return programVersion;
  }
}
