package org.matchfit.job;

/** Fired when there is new work, so that it need not wait for the next tick. */
record JobQueued() {}
