package org.matchfit.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.matchfit.matching.model.Pairing;
import org.matchfit.matching.model.Problem;
import org.matchfit.matching.model.Progress;

/**
 * A run's plans, each stored as its difference from the one before.
 *
 * <p>It is a zlib stream of 32-bit integers. {@link AssemblyLog} has the format for a problem that
 * is not simple. For a simple one it is the components, the size of the first lot and the number of
 * plans; then for each plan its count and its number of changes. A change is a part of the first
 * lot followed by its mates, which are −1 when it is left over.
 */
final class PairingLog {

  private static final int NONE = -1;

  private PairingLog() {}

  static byte[] write(
      Problem problem, List<Integer> counts, IntFunction<Pairing> plans, Progress progress) {
    IntFunction<Pairing> watched =
        count -> {
          progress.stopIfCancelled();
          return plans.apply(count);
        };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      if (problem.isSimple()) {
        writeMates(out, problem, counts, watched);
      } else {
        AssemblyLog.write(out, problem.slotCount(), counts, watched);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Optional<Pairing> read(byte[] log, int count) {
    try (DataInputStream in = new DataInputStream(open(log))) {
      int first = in.readInt();
      if (first == AssemblyLog.MARK) {
        return AssemblyLog.read(in, count);
      }
      int width = first - 1;
      int[] mates = unmated(in.readInt(), width);
      for (int plans = in.readInt(); plans > 0; plans--) {
        int reached = in.readInt();
        for (int changes = in.readInt(); changes > 0; changes--) {
          int part = in.readInt();
          for (int mate = 0; mate < width; mate++) {
            mates[part * width + mate] = in.readInt();
          }
        }
        if (reached == count) {
          return Optional.of(pairing(mates, width));
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The log uncompressed: two zlib versions may pack the same plans differently. */
  static byte[] plain(byte[] log) {
    try (InputStream in = open(log)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(byte[] log) {
    return new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(log)));
  }

  private static void writeMates(
      DataOutputStream out, Problem problem, List<Integer> counts, IntFunction<Pairing> plans)
      throws IOException {
    int width = problem.componentCount() - 1;
    out.writeInt(problem.componentCount());
    out.writeInt(problem.size(0));
    out.writeInt(counts.size());
    int[] before = unmated(problem.size(0), width);
    for (int count : counts) {
      int[] after = mates(plans.apply(count), problem.size(0), width);
      out.writeInt(count);
      writeChanges(out, before, after, width);
      before = after;
    }
  }

  private static void writeChanges(DataOutputStream out, int[] before, int[] after, int width)
      throws IOException {
    int[] changed =
        IntStream.range(0, after.length / width)
            .filter(
                p ->
                    !Arrays.equals(
                        before, p * width, (p + 1) * width, after, p * width, (p + 1) * width))
            .toArray();
    out.writeInt(changed.length);
    for (int part : changed) {
      out.writeInt(part);
      for (int mate = 0; mate < width; mate++) {
        out.writeInt(after[part * width + mate]);
      }
    }
  }

  private static int[] unmated(int parts, int width) {
    int[] mates = new int[parts * width];
    Arrays.fill(mates, NONE);
    return mates;
  }

  private static int[] mates(Pairing plan, int parts, int width) {
    int[] mates = unmated(parts, width);
    for (int assembly = 0; assembly < plan.size(); assembly++) {
      for (int mate = 0; mate < width; mate++) {
        mates[plan.part(assembly, 0) * width + mate] = plan.part(assembly, mate + 1);
      }
    }
    return mates;
  }

  private static Pairing pairing(int[] mates, int width) {
    int[][] parts = new int[width + 1][];
    parts[0] =
        IntStream.range(0, mates.length / width).filter(p -> mates[p * width] != NONE).toArray();
    for (int component = 1; component <= width; component++) {
      int mate = component - 1;
      parts[component] = Arrays.stream(parts[0]).map(p -> mates[p * width + mate]).toArray();
    }
    return new Pairing(parts);
  }
}
