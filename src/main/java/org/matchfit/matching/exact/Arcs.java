package org.matchfit.matching.exact;

import org.matchfit.matching.model.Progress;

/** A network's arcs as seen from one of their ends: for each node, the far ends and the losses. */
final class Arcs {

  /** The arcs by sender and by receiver. */
  record BothWays(Arcs outgoing, Arcs incoming) {}

  private final int[][] ends;
  private final double[][] losses;
  private final int[] missing;

  private Arcs(int[] degrees) {
    ends = new int[degrees.length][];
    losses = new double[degrees.length][];
    missing = degrees;
    for (int node = 0; node < degrees.length; node++) {
      ends[node] = new int[degrees[node]];
      losses[node] = new double[degrees[node]];
    }
  }

  static BothWays of(Network network, Progress progress) {
    int[] sent = new int[network.nodeCount()];
    int[] received = new int[network.nodeCount()];
    network.forEachArc(
        progress,
        (sender, receiver, loss) -> {
          sent[sender]++;
          received[receiver]++;
        });
    Arcs outgoing = new Arcs(sent);
    Arcs incoming = new Arcs(received);
    network.forEachArc(
        progress,
        (sender, receiver, loss) -> {
          outgoing.add(sender, receiver, loss);
          incoming.add(receiver, sender, loss);
        });
    return new BothWays(outgoing, incoming);
  }

  private void add(int node, int end, double loss) {
    int slot = --missing[node];
    ends[node][slot] = end;
    losses[node][slot] = loss;
  }

  int[] ends(int node) {
    return ends[node];
  }

  double[] losses(int node) {
    return losses[node];
  }
}
