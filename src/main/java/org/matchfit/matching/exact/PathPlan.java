package org.matchfit.matching.exact;

import java.util.List;
import java.util.function.Supplier;
import org.matchfit.matching.exact.Flow.Shipment;
import org.matchfit.matching.model.Pairing;

/** Rebuilds the plan of one count from the augmentations that led to it. */
final class PathPlan {

  private PathPlan() {}

  static Pairing of(Network network, Supplier<Augmentation> augmentations, int count) {
    Flow flow = new Flow(network);
    int missing = count;
    while (missing > 0) {
      Augmentation augmentation = augmentations.get();
      int[] path = augmentation.path;
      int assemblies = Math.min(missing, augmentation.assemblies);
      for (int sender = 1; sender < path.length; sender += 2) {
        flow.add(path[sender], path[sender - 1], 0, assemblies);
        if (sender + 1 < path.length) {
          flow.add(path[sender], path[sender + 1], 0, -assemblies);
        }
      }
      missing -= assemblies;
    }
    return assemble(network, flow, count);
  }

  /** Follows each assembly along the row, using up the flow. */
  private static Pairing assemble(Network network, Flow flow, int count) {
    List<Groups> layers = network.layers();
    for (int node = network.firstNode(1); network.inMiddle(node); node++) {
      flow.add(node, node, 0, -flow.parts(node, node));
    }
    int[][] parts = new int[layers.size()][count];
    int[] taken = new int[network.nodeCount()];
    int root = 0;
    for (int assembly = 0; assembly < count; assembly++) {
      while (flow.from(root).length == 0) {
        root++;
      }
      int node = root;
      for (int layer = 0; layer < layers.size(); layer++) {
        if (layer > 0) {
          Shipment shipment = flow.from(node)[0];
          flow.add(node, shipment.receiver, 0, -1);
          node = shipment.receiver;
        }
        Groups groups = layers.get(layer);
        parts[groups.component()][assembly] =
            groups.part(node - network.firstNode(layer), taken[node]++);
      }
    }
    return new Pairing(parts);
  }
}
