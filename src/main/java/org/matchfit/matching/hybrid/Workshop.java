package org.matchfit.matching.hybrid;

import org.matchfit.matching.genetic.RandomStream;
import org.matchfit.matching.model.Problem;

/** What all the steps of one search share. */
record Workshop(Problem problem, Archive archive, RandomStream random, Effort effort) {}
