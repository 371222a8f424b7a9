package org.wearbench.processes.law;

/** A capability of a process for which theory may settle the ageing class. */
public interface KnownAgeing {
  /** Whether the hazard of its passage through any fixed threshold is proved never to fall. */
  boolean hazardRises();
}
