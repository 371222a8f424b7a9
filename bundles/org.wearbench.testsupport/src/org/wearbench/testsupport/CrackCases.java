package org.wearbench.testsupport;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.wearbench.core.result.Quantity;

/** Writes the studies that the cases of Huynh (2011), chapters 7 to 9, describe. */
public final class CrackCases {
  private static final JsonObject FILE = Studies.reference("indirect-monitoring.json");

  private CrackCases() {}

  public static JsonObject named(String id) {
    return rows(FILE, "cases").stream()
        .filter(each -> each.get("id").getAsString().equals(id))
        .findFirst()
        .orElseThrow();
  }

  public static List<JsonObject> rows(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** The model of a case, with some values replaced: each a key, then its JSON. */
  public static JsonObject model(String id, String... changes) {
    JsonObject model = named(id).getAsJsonObject("model").deepCopy();
    for (int i = 0; i < changes.length; i += 2) {
      model.add(changes[i], JsonParser.parseString(changes[i + 1]));
    }
    return model;
  }

  public static double number(JsonObject object, String key) {
    return object.get(key).getAsDouble();
  }

  /** Parameters from "name=value" pairs, separated by commas. */
  public static String parameters(String pairs) {
    return Arrays.stream(pairs.split(","))
        .filter(pair -> !pair.isBlank())
        .map(pair -> pair.strip().split("="))
        .map(pair -> "<parameter name='" + pair[0] + "' value='" + pair[1] + "'/>")
        .collect(Collectors.joining());
  }

  /**
   * The process {@code growth} and the component {@code crack}. Chapter 8 has deferred failures,
   * and chapter 9 hidden ones.
   */
  public static String crack(JsonObject model, String atReplacement, String sensor) {
    boolean loaded = model.getAsJsonArray("gamma").size() > 1;
    return "<process id='growth' kind='paris-erdogan'>"
        + fill(model, "coefficient=C,exponent=n,stress=beta,noiseVariance=var_w,step=dt")
        + "</process>"
        + "<component id='crack' process='growth' start='"
        + model.get("x0")
        + "' threshold='"
        + model.get("d")
        + "' failure='"
        + (loaded ? "hidden" : "deferred")
        + "'>"
        + (loaded
            ? "<environment kind='markov'>"
                + fill(model, "stresses=gamma,transitions=trans")
                + parameters("atReplacement=" + atReplacement)
                + "</environment>"
            : "")
        + "<sensor kind='logit'>"
        + fill(model, "offset=b0,slope=b1,sd=sd_v")
        + parameters(sensor)
        + "</sensor></component>";
  }

  public static String crack(JsonObject model) {
    return crack(model, "chained", "");
  }

  public static String costs(String id, JsonObject costs) {
    return "<costs id='"
        + id
        + "' inspection='"
        + costs.get("C_id")
        + "' preventive='"
        + costs.get("C_p")
        + "' corrective='"
        + costs.get("C_c")
        + "' downtime='"
        + costs.get("C_d")
        + "'/>";
  }

  /** A policy by its name in the cases. What the decision lacks is optimised. */
  public static String policy(
      String id, String name, JsonObject decision, String costs, double precision) {
    String period = decision.has("periods") ? "periods" : "period";
    List<String> kind =
        switch (name) {
          case "QIR" -> List.of("quantile-inspection", "reliability=alpha,limit=M");
          case "DR" -> List.of("dynamic-replacement", "interval=period");
          case "TM" -> List.of("periodic-inspection", "interval=period,limit=M");
          case "TkM" -> List.of("stress-based-intervals", "intervals=" + period + ",limit=M");
          case "TMk" -> List.of("stress-based-limits", "interval=period,limits=M");
          default -> List.of("block-replacement", "interval=T");
        };
    return "<policy id='"
        + id
        + "' kind='"
        + kind.get(0)
        + "' subject='crack' costs='"
        + costs
        + "'>"
        + fill(decision, kind.get(1))
        + (name.equals("BR")
            ? ""
            : "<simulator kind='monte-carlo'>"
                + parameters("precision=" + precision)
                + "</simulator>")
        + "</policy>";
  }

  /** Runs one policy, under the id {@code plan}. */
  public static Studies run(
      String crack, JsonObject costs, String name, JsonObject decision, double precision) {
    return Studies.run(
        crack + costs("prices", costs) + policy("plan", name, decision, "prices", precision));
  }

  /** The error of a simulated or a deterministic figure. */
  public static double error(Quantity ours) {
    return ours.standardError().orElse(ours.error().orElse(0));
  }

  /** The distance from a reference, in combined standard errors. */
  public static double score(double expected, double error, Quantity ours) {
    return (ours.value() - expected) / Math.hypot(error, error(ours));
  }

  /**
   * Requires agreement within four combined standard errors, which wrongly fails 6 times in
   * 100,000.
   */
  public static void assertAgrees(double expected, double error, Quantity ours) {
    assertTrue(
        Math.abs(score(expected, error, ours)) <= 4,
        () -> expected + " ± " + error + " against " + ours);
    assertTrue(
        ours.standardError().orElse(0) <= 0.05 * Math.abs(expected),
        () -> "too rough to tell: " + ours);
  }

  /** Requires agreement with a row that holds a value and its standard error. */
  public static void assertAgrees(JsonObject row, Studies study) {
    assertAgrees(
        number(row, "value"), number(row, "standard_error"), study.quantity("plan", "costRate"));
  }

  private static String fill(JsonObject source, String names) {
    return parameters(
        Arrays.stream(names.split(","))
            .map(pair -> pair.split("="))
            .filter(pair -> source.has(pair[1]))
            .map(
                pair ->
                    pair[0]
                        + "="
                        + source
                            .get(pair[1])
                            .toString()
                            .replace("],[", ";")
                            .replaceAll("[\\[\\],]", " ")
                            .strip())
            .collect(Collectors.joining(",")));
  }
}
