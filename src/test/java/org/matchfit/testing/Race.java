package org.matchfit.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes several calls at the same moment. */
public final class Race {

  private Race() {}

  /** The replies are in the order of the racers' numbers, which count from 0. */
  public static List<Reply> of(int racers, IntFunction<Reply> call) {
    Phaser start = new Phaser(racers);
    List<CompletableFuture<Reply>> calls =
        IntStream.range(0, racers)
            .mapToObj(
                racer ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          start.arriveAndAwaitAdvance();
                          return call.apply(racer);
                        },
                        task -> new Thread(task).start()))
            .toList();
    return calls.stream().map(CompletableFuture::join).toList();
  }
}
