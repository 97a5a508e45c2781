package org.matchfit.matching.sets.internal;
final class Tune { static double of(String n,double d){return Double.parseDouble(System.getProperty(n,""+d));} static final boolean LOG=Boolean.getBoolean("log"); }
