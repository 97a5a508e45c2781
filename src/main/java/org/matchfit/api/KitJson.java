package org.matchfit.api;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchfit.floor.Build;
import org.matchfit.floor.Kit;
import org.matchfit.plan.PlanStatus;

/** An assembly with its plan, whether it is built, and what stands in the way of building it. */
public record KitJson(
    long plan,
    PlanStatus status,
    AssemblyJson assembly,
    String code,
    List<PieceJson> pieces,
    List<String> sharedSerials,
    @Nullable BuildJson build,
    List<String> obstacles,
    List<String> warnings) {

  /** A part to fetch, with its place. */
  public record PieceJson(String component, int position, String serial, long lot, boolean graded) {

    static PieceJson of(Kit.Piece piece) {
      return new PieceJson(
          piece.component(), piece.slot().position(), piece.serial(), piece.lot(), piece.graded());
    }
  }

  /** The record of an assembly having been built. */
  public record BuildJson(
      long id,
      long plan,
      int number,
      @Nullable String productSerial,
      List<String> warnings,
      String createdBy,
      Instant createdAt) {

    static BuildJson of(Build build, Locale locale) {
      return new BuildJson(
          build.getId(),
          build.getPlanId(),
          build.getNumber(),
          build.getProductSerial(),
          Resource.words(build.getWarnings(), locale),
          build.getCreatedBy(),
          build.getCreatedAt());
    }
  }

  static KitJson of(Kit kit, Locale locale) {
    Build build = kit.build();
    return new KitJson(
        kit.plan(),
        kit.status(),
        AssemblyJson.of(kit.assembly(), kit.specification()),
        kit.code(),
        kit.stages().stream().flatMap(List::stream).map(PieceJson::of).toList(),
        kit.pieces().stream().filter(Kit.Piece::shared).map(Kit.Piece::serial).toList(),
        build == null ? null : BuildJson.of(build, locale),
        Resource.words(kit.obstacles(), locale),
        Resource.words(kit.doubts(), locale));
  }
}
