package org.wearbench.testsupport;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.policy.Solution;

/** Turns the cases of Huynh (2011) in the reference file into the text of studies. */
public final class HuynhStudies {
  public static final JsonObject REFERENCE = Studies.reference("shocks-and-direct-monitoring.json");

  /** The unit of section 4.3.4, with a place for how its failures come to light. */
  public static final String CHAPTER_4 =
      """
      <process id="wear" kind="gamma"><parameter name="shape" value="0.1"/><parameter name="rate" value="0.1"/></process>
      <component id="unit" process="wear" threshold="30" failure="%s">
        <shocks kind="two-level"><parameter name="level" value="20"/><parameter name="low" value="0.01"/><parameter name="high" value="0.1"/></shocks>
      </component>
      <costs id="site" inspection="2" preventive="50" corrective="100" downtime="25" repair="20"/>
      """;

  /** The unit of section 6.3.2, whose shocks grow with age. */
  public static final String CHAPTER_6 =
      process("gamma", "shape", 0.5, "rate", 0.5)
          + component(
              "threshold=\"30\" failure=\"hidden\"",
              shocks(
                  "level", 15, "low", 0.01, "high", 0.1, "lowSlope", 0.0025, "highSlope", 0.0025))
          + "<costs id=\"site\" inspection=\"5\" preventive=\"50\" corrective=\"100\""
          + " downtime=\"25\"/>";

  private static final Map<String, String> KINDS =
      Map.of(
          "(dT,M)",
          "periodic-inspection",
          "(dT,m)",
          "residual-life-inspection",
          "BR",
          "block-replacement",
          "PAR",
          "age-replacement",
          "(tau,T)",
          "repair-by-age",
          "(A,T)",
          "repair-by-level");
  private static final Map<String, String> VARIABLES =
      Map.of(
          "dT",
          "interval",
          "M",
          "limit",
          "m",
          "residualLife",
          "tau",
          "repairAge",
          "A",
          "repairLimit",
          "T",
          "age");
  private static final Map<String, String> PRICES =
      Map.of(
          "Cid",
          "inspection",
          "Cif",
          "inspection",
          "Cp",
          "preventive",
          "Cc",
          "corrective",
          "Cd",
          "downtime",
          "Cm",
          "repair");

  private HuynhStudies() {}

  public static Stream<JsonObject> each(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
  }

  /** Parameters, from names and values in turn. */
  public static String parameters(Object... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(
            i -> "<parameter name=\"" + pairs[2 * i] + "\" value=\"" + pairs[2 * i + 1] + "\"/>")
        .collect(Collectors.joining());
  }

  public static String process(String kind, Object... pairs) {
    return "<process id=\"wear\" kind=\"" + kind + "\">" + parameters(pairs) + "</process>";
  }

  public static String shocks(Object... pairs) {
    return "<shocks kind=\"two-level\">" + parameters(pairs) + "</shocks>";
  }

  public static String component(String attributes, String parts) {
    return "<component id=\"unit\" process=\"wear\" " + attributes + ">" + parts + "</component>";
  }

  /** A policy for the subject {@code unit} at the costs {@code site}. */
  public static String policy(String id, String kind, String simulator, Object... pairs) {
    return "<policy id=\""
        + id
        + "\" kind=\""
        + kind
        + "\" subject=\"unit\" costs=\"site\">"
        + parameters(pairs)
        + (simulator.isEmpty() ? "" : "<simulator kind=\"" + simulator + "\"/>")
        + "</policy>";
  }

  public static String unit(JsonObject model, String failure) {
    String shocks = "";
    if (model.has("Ms")) {
      JsonObject low = model.getAsJsonObject("r1");
      JsonObject high = model.getAsJsonObject("r2");
      shocks =
          shocks(
              "level",
              model.get("Ms"),
              "low",
              low.get("intercept"),
              "lowSlope",
              low.get("slope"),
              "high",
              high.get("intercept"),
              "highSlope",
              high.get("slope"));
    }
    return process("gamma", "shape", model.get("alpha"), "rate", model.get("beta"))
        + component(
            "failure=\""
                + failure
                + "\""
                + (model.get("L").isJsonNull() ? "" : " threshold=\"" + model.get("L") + "\""),
            shocks);
  }

  /** A study whose policy {@code plan} has the settings given, and finds the others. */
  public static String study(
      JsonObject model, JsonObject costs, String name, JsonObject decision, String simulator) {
    Object[] pairs =
        decision.keySet().stream()
            .filter(VARIABLES::containsKey)
            .flatMap(
                key ->
                    Stream.of(
                        name.equals("BR") ? "interval" : word(VARIABLES, key),
                        decision.get(key).toString()))
            .toArray();
    return unit(model, name.startsWith("(dT") || name.equals("BR") ? "hidden" : "evident")
        + costs.keySet().stream()
            .map(key -> word(PRICES, key) + "=\"" + costs.get(key) + "\"")
            .collect(Collectors.joining(" ", "<costs id=\"site\" ", "/>"))
        + policy("plan", word(KINDS, name), simulator, pairs);
  }

  private static String word(Map<String, String> words, String key) {
    return Objects.requireNonNull(words.get(key), key);
  }

  /** The result of one element, without the work of the others' results. */
  public static Solution solve(String study, String id) {
    return Studies.view(study).model(id, Solution.class);
  }

  public static double rate(String study, String id) {
    return solve(study, id).evaluation().costRate().value();
  }
}
