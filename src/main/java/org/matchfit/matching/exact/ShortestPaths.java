package org.matchfit.matching.exact;

import java.util.Arrays;
import java.util.Optional;
import org.matchfit.matching.exact.Flow.Shipment;
import org.matchfit.matching.model.Progress;

/**
 * Successive shortest paths: after any augmentation, the flow is the best plan of its size.
 *
 * <p>This is one run of Dijkstra's search that never starts again. Unused parts of the first
 * component are the roots of a forest of shortest paths. Distances only ever grow, so an
 * augmentation spoils just the subtree below the arc that it empties, and the rest of the forest
 * stands. An augmentation takes O(arcs × log nodes) at worst, and far less in most cases.
 */
final class ShortestPaths {

  private static final int NONE = -1;
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** As an offer, this keeps all others from a receiver that is in the forest. */
  private static final double SETTLED = Double.NEGATIVE_INFINITY;

  private final Arcs outgoing;
  private final Arcs incoming;
  private final Flow flow;
  private final Progress progress;

  /** Parts of the first and the last component that are in no assembly. */
  private final int[] unused;

  private final double[] senderDistance;
  private final int[] senderParent;
  private final double[] senderParentLoss;
  private final int[] firstChild;

  private final double[] receiverDistance;
  private final int[] receiverParent;
  private final double[] receiverParentLoss;
  private final int[] nextSibling;

  /** A waiting receiver's distance through its parent; too low if the parent has left since. */
  private final double[] offer;

  /** How far a waiting receiver's potential lies below {@link #radius}. */
  private final double[] lag;

  private final IndexedHeap waiting;
  private final int[] scratch;

  /** How far the search has come: no further assembly adds less loss. */
  private double radius;

  ShortestPaths(Network network, Progress progress) {
    Arcs.BothWays arcs = Arcs.of(network, progress);
    outgoing = arcs.outgoing();
    incoming = arcs.incoming();
    flow = new Flow(network);
    this.progress = progress;
    int nodes = network.nodeCount();
    unused = new int[nodes];
    senderDistance = new double[nodes];
    senderParent = new int[nodes];
    senderParentLoss = new double[nodes];
    firstChild = new int[nodes];
    receiverDistance = new double[nodes];
    receiverParent = new int[nodes];
    receiverParentLoss = new double[nodes];
    nextSibling = new int[nodes];
    offer = new double[nodes];
    lag = new double[nodes];
    waiting = new IndexedHeap(nodes);
    scratch = new int[2 * nodes];
    Arrays.setAll(unused, node -> network.inMiddle(node) ? 0 : network.size(node));
    Arrays.fill(senderDistance, UNREACHED);
    Arrays.fill(offer, UNREACHED);
    for (int root = 0; network.inFirstLayer(root); root++) {
      settleSender(root, NONE, 0, 0);
    }
  }

  /** Makes the cheapest further assemblies, if there are any. */
  Optional<Augmentation> next() {
    while (!waiting.isEmpty()) {
      progress.stopIfCancelled();
      int receiver = waiting.least();
      if (senderDistance[receiverParent[receiver]] + receiverParentLoss[receiver]
          > offer[receiver]) {
        renewOffer(receiver);
        continue;
      }
      settleReceiver(receiver);
      if (unused[receiver] > 0) {
        return Optional.of(augment(receiver));
      }
      settleSendersTo(receiver);
    }
    return Optional.empty();
  }

  private void renewOffer(int receiver) {
    int[] senders = incoming.ends(receiver);
    double[] losses = incoming.losses(receiver);
    double least = UNREACHED;
    int best = 0;
    for (int arc = 0; arc < senders.length; arc++) {
      double distance = senderDistance[senders[arc]] + losses[arc];
      if (distance < least) {
        least = distance;
        best = arc;
      }
    }
    makeOffer(receiver, senders[best], losses[best], least);
  }

  private void makeOffer(int receiver, int sender, double loss, double distance) {
    receiverParent[receiver] = sender;
    receiverParentLoss[receiver] = loss;
    offer[receiver] = distance;
    double key = distance + lag[receiver];
    // Among equals, a receiver that ends the search goes first.
    waiting.put(receiver, unused[receiver] > 0 && key < UNREACHED ? Math.nextDown(key) : key);
  }

  private void settleReceiver(int receiver) {
    waiting.remove(receiver);
    radius = Math.max(radius, offer[receiver] + lag[receiver]);
    receiverDistance[receiver] = offer[receiver];
    offer[receiver] = SETTLED;
    nextSibling[receiver] = firstChild[receiverParent[receiver]];
    firstChild[receiverParent[receiver]] = receiver;
  }

  /** An arc that carries parts has no slack, so its sender is reached with its receiver. */
  private void settleSendersTo(int receiver) {
    for (Shipment shipment : flow.to(receiver)) {
      settleSenderOf(shipment);
    }
  }

  private void settleSenderOf(Shipment shipment) {
    if (senderDistance[shipment.sender] == UNREACHED && offer[shipment.receiver] == SETTLED) {
      double distance = receiverDistance[shipment.receiver] - shipment.loss;
      settleSender(shipment.sender, shipment.receiver, shipment.loss, distance);
    }
  }

  private void settleSender(int sender, int parent, double parentLoss, double distance) {
    senderDistance[sender] = distance;
    senderParent[sender] = parent;
    senderParentLoss[sender] = parentLoss;
    firstChild[sender] = NONE;
    int[] receivers = outgoing.ends(sender);
    double[] losses = outgoing.losses(sender);
    for (int arc = 0; arc < receivers.length; arc++) {
      if (distance + losses[arc] < offer[receivers[arc]]) {
        makeOffer(receivers[arc], sender, losses[arc], distance + losses[arc]);
      }
    }
  }

  private Augmentation augment(int end) {
    int length = 0;
    int assemblies = unused[end];
    int highestEmptied = NONE;
    for (int receiver = end; receiver != NONE; receiver = senderParent[receiverParent[receiver]]) {
      int sender = receiverParent[receiver];
      scratch[length++] = receiver;
      scratch[length++] = sender;
      int parent = senderParent[sender];
      int available = parent == NONE ? unused[sender] : flow.parts(sender, parent);
      if (available <= assemblies) {
        assemblies = available;
        highestEmptied = sender;
      }
    }
    int[] path = Arrays.copyOf(scratch, length);
    int uprooted = highestEmptied == NONE ? 0 : uproot(highestEmptied);
    double lossEach = send(path, assemblies);
    for (int i = 0; i < uprooted; i++) {
      flow.from(scratch[i]).forEach(this::settleSenderOf);
    }
    settleSendersTo(end);
    return new Augmentation(path, assemblies, lossEach);
  }

  /** Takes a sender's subtree out of the forest, and lists that many senders in the scratch. */
  private int uproot(int top) {
    int count = 0;
    scratch[count++] = top;
    for (int i = 0; i < count; i++) {
      int sender = scratch[i];
      senderDistance[sender] = UNREACHED;
      for (int child = firstChild[sender]; child != NONE; child = nextSibling[child]) {
        lag[child] = radius - receiverDistance[child];
        makeOffer(child, sender, receiverParentLoss[child], receiverDistance[child]);
        for (Shipment shipment : flow.to(child)) {
          if (senderParent[shipment.sender] == child
              && senderDistance[shipment.sender] < UNREACHED) {
            scratch[count++] = shipment.sender;
          }
        }
      }
    }
    return count;
  }

  /** Gives the loss that each assembly adds, from the arcs, where no rounding has gathered. */
  private double send(int[] path, int assemblies) {
    CompensatedSum loss = new CompensatedSum();
    unused[path[0]] -= assemblies;
    unused[path[path.length - 1]] -= assemblies;
    for (int i = 0; i < path.length; i += 2) {
      int receiver = path[i];
      int sender = path[i + 1];
      flow.add(sender, receiver, receiverParentLoss[receiver], assemblies);
      loss.add(receiverParentLoss[receiver]);
      if (senderParent[sender] != NONE) {
        flow.add(sender, senderParent[sender], senderParentLoss[sender], -assemblies);
        loss.add(-senderParentLoss[sender]);
      }
    }
    return loss.value();
  }
}
