package org.wearbench.processes.law;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.wearbench.core.process.MarkovDegradation;

/**
 * A capability of a process with stationary, independent increments, an upward trend and no
 * downward jumps.
 */
public interface SpectrallyPositive extends MarkovDegradation {
  /**
   * The ρ for which a path ever falls a distance y with chance exp(−ρ·y); empty if this process is
   * not of that sort after all.
   */
  OptionalDouble fallRate();

  /** The process whose densities are these times exp(−ρ·rise): a path that is bound to fall. */
  MarkovDegradation falling();

  /** Ψ(s) = ln E exp(−s·rise) over a unit of time, for a positive real part of s. */
  Complex laplaceExponent(Complex s);
}
