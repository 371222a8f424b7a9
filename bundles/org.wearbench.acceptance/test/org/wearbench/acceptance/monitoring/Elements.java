package org.wearbench.acceptance.monitoring;

import org.wearbench.acceptance.Studies;

/** Writes the elements of small studies. Parameters are "name=value" pairs, separated by commas. */
final class Elements {
  static final String COSTS =
      "<costs id='site' inspection='2' preventive='50' corrective='100' downtime='25'/>";
  static final String GAMMA = process("gamma", "shape=1,rate=1");
  static final String CRACK =
      process("paris-erdogan", "coefficient=0.3,exponent=1,stress=1,noiseVariance=0.8,step=0.5");
  static final String LIMITS = "start='1' threshold='10' failure='hidden'";

  private Elements() {}

  /** A process with the id {@code wear}. */
  static String process(String kind, String parameters) {
    return element("process", kind, "id='wear'", parameters);
  }

  /** A component of that process, with the id {@code unit}. */
  static String component(String attributes, String... parts) {
    return "<component id='unit' process='wear' "
        + attributes
        + ">"
        + String.join("", parts)
        + "</component>";
  }

  static String part(String tag, String kind, String parameters) {
    return element(tag, kind, "", parameters);
  }

  static String gaussian(String parameters) {
    return part("sensor", "gaussian", parameters);
  }

  /** A policy of that component. */
  static String policy(String id, String kind, String parameters) {
    return element("policy", kind, "id='" + id + "' subject='unit' costs='site'", parameters);
  }

  /** The same, simulated to a relative standard error. */
  static String simulated(String id, String kind, String parameters, double precision) {
    return policy(id, kind, parameters)
        .replace(
            "</policy>", part("simulator", "monte-carlo", "precision=" + precision) + "</policy>");
  }

  /** The dataset {@code readings}, from rows "unit,time,value" separated by spaces. */
  static String readings(String rows) {
    return "<dataset id='readings' kind='degradation'>\nunit,time,value\n"
        + rows.replace(' ', '\n')
        + "\n</dataset>";
  }

  /** An analysis of those readings. */
  static String analysis(String id, String kind, String subject, String parameters) {
    return element(
        "analysis",
        kind,
        "id='" + id + "' subject='" + subject + "' dataset='readings'",
        parameters);
  }

  /** Filters some rows under the id {@code filter}. */
  static Studies filter(String model, String rows, String parameters) {
    return Studies.run(
        model + readings(rows) + analysis("filter", "filtered-level", "unit", parameters));
  }

  static String element(String tag, String kind, String attributes, String parameters) {
    return "<"
        + tag
        + " kind='"
        + kind
        + "' "
        + attributes
        + ">"
        + CrackCases.parameters(parameters)
        + "</"
        + tag
        + ">";
  }
}
