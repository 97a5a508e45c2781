package org.matchfit.matching.exact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many parts go along each arc. Few arcs carry any, so only those are stored. */
final class Flow {

  /** An arc that carries parts. */
  static final class Shipment {
    final int sender;
    final int receiver;
    final double loss;
    int parts;

    private Shipment(int sender, int receiver, double loss) {
      this.sender = sender;
      this.receiver = receiver;
      this.loss = loss;
    }
  }

  private final List<List<Shipment>> sent = new ArrayList<>();
  private final List<List<Shipment>> received = new ArrayList<>();

  /** The flow of the empty plan. */
  Flow(Network network) {
    for (int node = 0; node < network.nodeCount(); node++) {
      sent.add(new ArrayList<>(1));
      received.add(new ArrayList<>(1));
      if (network.inMiddle(node)) {
        add(node, node, 0, network.size(node));
      }
    }
  }

  List<Shipment> from(int sender) {
    return sent.get(sender);
  }

  List<Shipment> to(int receiver) {
    return received.get(receiver);
  }

  int parts(int sender, int receiver) {
    Shipment shipment = find(sender, receiver);
    return shipment == null ? 0 : shipment.parts;
  }

  /** Sends more parts along an arc, or fewer when the number is negative. */
  void add(int sender, int receiver, double loss, int parts) {
    Shipment shipment = find(sender, receiver);
    if (shipment == null) {
      shipment = new Shipment(sender, receiver, loss);
      from(sender).add(shipment);
      to(receiver).add(shipment);
    }
    shipment.parts += parts;
    if (shipment.parts == 0) {
      from(sender).remove(shipment);
      to(receiver).remove(shipment);
    }
  }

  private @Nullable Shipment find(int sender, int receiver) {
    for (Shipment shipment :
        from(sender).size() < to(receiver).size() ? from(sender) : to(receiver)) {
      if (shipment.sender == sender && shipment.receiver == receiver) {
        return shipment;
      }
    }
    return null;
  }
}
