package org.matchfit.matching.exact;

import java.util.Arrays;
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

  private final Shipment[][] sent;
  private final Shipment[][] received;

  /** The flow of the empty plan. */
  Flow(Network network) {
    sent = new Shipment[network.nodeCount()][];
    Arrays.fill(sent, new Shipment[0]);
    received = sent.clone();
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.inMiddle(node)) {
        add(node, node, 0, network.size(node));
      }
    }
  }

  Shipment[] from(int sender) {
    return sent[sender];
  }

  Shipment[] to(int receiver) {
    return received[receiver];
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
      sent[sender] = with(sent[sender], shipment);
      received[receiver] = with(received[receiver], shipment);
    }
    shipment.parts += parts;
    if (shipment.parts == 0) {
      sent[sender] = without(sent[sender], shipment);
      received[receiver] = without(received[receiver], shipment);
    }
  }

  private @Nullable Shipment find(int sender, int receiver) {
    for (Shipment shipment :
        from(sender).length < to(receiver).length ? from(sender) : to(receiver)) {
      if (shipment.sender == sender && shipment.receiver == receiver) {
        return shipment;
      }
    }
    return null;
  }

  private static Shipment[] with(Shipment[] shipments, Shipment added) {
    Shipment[] more = Arrays.copyOf(shipments, shipments.length + 1);
    more[shipments.length] = added;
    return more;
  }

  private static Shipment[] without(Shipment[] shipments, Shipment removed) {
    Shipment[] fewer = Arrays.copyOf(shipments, shipments.length - 1);
    int place = Arrays.asList(fewer).indexOf(removed);
    if (place >= 0) {
      fewer[place] = shipments[fewer.length];
    }
    return fewer;
  }
}
