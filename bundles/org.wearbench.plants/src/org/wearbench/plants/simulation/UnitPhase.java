package org.wearbench.plants.simulation;

/** What a unit is doing. */
public enum UnitPhase {
  RUNNING("Running"),
  UNSEEN("Failed, waiting for a visit"),
  SPARE("Waiting for a spare"),
  CREW("Waiting for the crew"),
  INSPECTION("Inspection"),
  REPAIR("Repair"),
  PREVENTIVE("Preventive replacement"),
  CORRECTIVE("Corrective replacement");

  private final String label;

  UnitPhase(String label) {
    this.label = label;
  }

  /** What results call it. */
  public String label() {
    return label;
  }
}
