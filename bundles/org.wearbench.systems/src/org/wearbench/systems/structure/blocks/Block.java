package org.wearbench.systems.structure.blocks;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.systems.structure.assembly.SystemSubject;

/** A part of a system, or a system within one. */
public sealed interface Block permits PartBlock, SystemBlock {
  /** The law of its first failure. */
  LifeLaw life();

  /** Whether it can get better while its system runs on. */
  boolean recovers();

  /** Whether it has damage scores other than 0 and 1. */
  boolean graded();

  /** The step of which the date of its failure is a multiple; 0 for continuous time. */
  double timeStep();

  /** Whether its chance of being down is the same at all times. */
  boolean timeless();

  /** What stands for it in a larger system: itself, or the part that a standby group acts as. */
  default Block resolved() {
    return this;
  }

  /** A subject as a block. A system of another plug-in is a part, known by its life. */
  static Block of(Subject subject) {
    return subject instanceof SystemSubject system ? system.block() : new PartBlock(subject);
  }
}
