package org.wearbench.core.subject;

/**
 * A capability of a process: a component made from it gets this part, with its default parameters,
 * unless the study fills that place itself. A gauge error implies a sensor.
 *
 * @since 1.1
 */
public record ImpliedPart(PartKind.Slot slot, String kind) {}
