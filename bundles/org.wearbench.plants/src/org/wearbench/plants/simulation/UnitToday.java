package org.wearbench.plants.simulation;

import org.wearbench.core.data.Readings;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;

/**
 * A unit in service at the start of a history.
 *
 * @param subject its component, under the unit's own conditions
 */
public record UnitToday(int unit, Subject subject, Readings readings, Belief belief) {}
