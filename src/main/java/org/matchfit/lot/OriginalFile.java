package org.matchfit.lot;

import java.io.Serializable;

/** A file that a lot was read from, kept byte for byte. Numbers count from 1. */
public record OriginalFile(int number, String name, String sha256) implements Serializable {}
