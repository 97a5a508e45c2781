package org.matchfit.floor;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;
import org.matchfit.store.Authored;

/** The fact that one assembly of a plan was put together. */
@Entity
public class Build extends Authored {

  @Id private long id;

  @Column(name = "plan_id")
  private long planId;

  private int number;

  @Column(name = "product_serial")
  private @Nullable String productSerial;

  protected Build() {}

  Build(long id, String author, long planId, int number, @Nullable String productSerial) {
    super(author);
    this.id = id;
    this.planId = planId;
    this.number = number;
    this.productSerial = productSerial;
  }

  @Override
  public long getId() {
    return id;
  }

  public long getPlanId() {
    return planId;
  }

  public int getNumber() {
    return number;
  }

  /** The engine or other product it went into; several assemblies may share one. */
  public @Nullable String getProductSerial() {
    return productSerial;
  }
}
