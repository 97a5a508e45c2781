package org.matchfit.lot;

/** Fired in the transaction that stores a new revision, with the audit lock held. */
public record LotRevised(long previousId, long id) {}
