package org.wearbench.testsupport;

/** Writes the elements of small studies. Parameters are "name=value" pairs, separated by commas. */
public final class MonitoringStudies {
  public static final String COSTS =
      "<costs id='site' inspection='2' preventive='50' corrective='100' downtime='25'/>";
  public static final String GAMMA = process("gamma", "shape=1,rate=1");
  public static final String CRACK =
      process("paris-erdogan", "coefficient=0.3,exponent=1,stress=1,noiseVariance=0.8,step=0.5");
  public static final String LIMITS = "start='1' threshold='10' failure='hidden'";

  private MonitoringStudies() {}

  /** A process with the id {@code wear}. */
  public static String process(String kind, String parameters) {
    return element("process", kind, "id='wear'", parameters);
  }

  /** A component of that process, with the id {@code unit}. */
  public static String component(String attributes, String... parts) {
    return "<component id='unit' process='wear' "
        + attributes
        + ">"
        + String.join("", parts)
        + "</component>";
  }

  public static String part(String tag, String kind, String parameters) {
    return element(tag, kind, "", parameters);
  }

  public static String gaussian(String parameters) {
    return part("sensor", "gaussian", parameters);
  }

  /** A policy of that component. */
  public static String policy(String id, String kind, String parameters) {
    return element("policy", kind, "id='" + id + "' subject='unit' costs='site'", parameters);
  }

  /** The same, simulated to a relative standard error. */
  public static String simulated(String id, String kind, String parameters, double precision) {
    return policy(id, kind, parameters)
        .replace(
            "</policy>", part("simulator", "monte-carlo", "precision=" + precision) + "</policy>");
  }

  /** The dataset {@code readings}, from rows "unit,time,value" separated by spaces. */
  public static String readings(String rows) {
    return "<dataset id='readings' kind='degradation'>\nunit,time,value\n"
        + rows.replace(' ', '\n')
        + "\n</dataset>";
  }

  /** An analysis of those readings. */
  public static String analysis(String id, String kind, String subject, String parameters) {
    return element(
        "analysis",
        kind,
        "id='" + id + "' subject='" + subject + "' dataset='readings'",
        parameters);
  }

  /** Filters some rows under the id {@code filter}. */
  public static Studies filter(String model, String rows, String parameters) {
    return Studies.run(
        model + readings(rows) + analysis("filter", "filtered-level", "unit", parameters));
  }

  public static String element(String tag, String kind, String attributes, String parameters) {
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
