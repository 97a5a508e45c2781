package org.matchfit.audit;

/** Fired in the transaction of every audited change. */
public record Recorded() {}
