package org.matchfit.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The synthetic twins of {@link EngineShop#twins}, under serials that no other test uses, so that
 * no doubt arises by chance.
 *
 * @param b what comes before a block's number
 * @param p what comes before a piston's
 */
public record Twins(String b, String p, Shop shop) {

  /** With these quantities of shims. A blank one can be ordered. */
  public static Twins upload(String thin, String thick) {
    String b = ApiClient.unique("B") + "-";
    String p = ApiClient.unique("P") + "-";
    return new Twins(
        b,
        p,
        EngineShop.of(
            EngineShop.TWIN,
            Map.of(
                "block", EngineShop.lot("block.csv", EngineShop.BLOCKS.replace("\nB", "\n" + b)),
                "piston", EngineShop.lot("piston.csv", pistons(p)),
                "shim", EngineShop.lot("shim.csv", EngineShop.shims(thin, thick)))));
  }

  public String pistons() {
    return pistons(p);
  }

  public long approvedPlan() {
    return Shop.approved(shop.plan("parameters", Map.of("generations", 5)));
  }

  /** The right parts of a twin, in a map that may be changed. */
  public Map<String, Object> parts(int number) {
    return new HashMap<>(
        Map.of(
            "block", b + number,
            "piston", List.of(p + (2 * number - 1), p + (2 * number)),
            "shim", List.of(number == 3 ? "thick" : "thin", "thick")));
  }

  /** Further fields, or other {@code parts}, are given as name, value, name, value. */
  public Reply build(long plan, int number, Object... fields) {
    Map<String, Object> body =
        new HashMap<>(Map.of("plan", plan, "number", number, "parts", parts(number)));
    for (int i = 0; i < fields.length; i += 2) {
      body.put((String) fields[i], fields[i + 1]);
    }
    return ServerCase.quality().post("station/builds", body);
  }

  private static String pistons(String p) {
    return EngineShop.PISTONS.replace("\nP", "\n" + p);
  }
}
