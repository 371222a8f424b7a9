package org.wearbench.engine.compare;

import org.wearbench.engine.Spec;

/** What a change concerns, in the order in which a reviewer is told. */
public enum ChangeTopic {
  DATA("Data", true),
  MODELS("Models", true),
  PRICES("Prices", true),
  PLANS("Policies and analyses", true),
  STUDY("Study, names and notes", true),
  RESULTS("Results", true),
  DECISION("Decision", true),
  WITHIN_FIT("Within the standard error of the fit", true),
  WITHIN_ERROR("Within the numerical or simulation error", false),
  REMARKS("Remarks", false);

  private final String title;
  private final boolean difference;

  ChangeTopic(String title, boolean difference) {
    this.title = title;
    this.difference = difference;
  }

  /** Its heading. */
  public String title() {
    return title;
  }

  /** Whether it makes two studies differ. */
  public boolean isDifference() {
    return difference;
  }

  static ChangeTopic of(Spec element) {
    return switch (element.tag()) {
      case "dataset" -> DATA;
      case "costs" -> PRICES;
      case "policy", "analysis" -> PLANS;
      default -> MODELS;
    };
  }
}
