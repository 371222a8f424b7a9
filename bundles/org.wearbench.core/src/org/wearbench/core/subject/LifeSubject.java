package org.wearbench.core.subject;

import java.util.function.Supplier;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.numerics.RandomStream;

/**
 * A subject that is known by its life law alone.
 *
 * @since 1.0
 */
public class LifeSubject implements Subject {
  private final Lazy<LifeLaw> life;
  private final Detection detection;

  /** A subject with a law that is made on first use. */
  public LifeSubject(Supplier<LifeLaw> life, Detection detection) {
    this.life = new Lazy<>(life);
    this.detection = detection;
  }

  /**
   * How the failure of a component that has no level comes to light.
   *
   * @throws Problem if the component names a level
   */
  public static Detection withoutLevels(Mounting mounting) {
    if (mounting.threshold().isPresent() || mounting.start().isPresent()) {
      String field = mounting.threshold().isPresent() ? "threshold" : "start";
      throw new Problem(
          field,
          "Its process has no level of wear, so a " + field + " means nothing here. Remove it.");
    }
    return mounting.detection();
  }

  @Override
  public Detection detection() {
    return detection;
  }

  @Override
  public LifeLaw life() {
    return life.get();
  }

  @Override
  public Unit newUnit() {
    return new DrawnUnit(life());
  }

  /** A unit whose life is drawn when it is put in place. */
  private static final class DrawnUnit implements Unit, Belief {
    private final LifeLaw law;
    private double age;
    private double end;

    DrawnUnit(LifeLaw law) {
      this.law = law;
    }

    @Override
    public void renew(RandomStream random) {
      age = 0;
      end = law.sample(random);
      if (Double.isNaN(end)) {
        throw new ArithmeticException("a simulated life came out as not a number");
      }
    }

    @Override
    public void resume(Belief known, RandomStream random) {
      age = known.age();
      end = age + known.remainingLife().sample(random);
    }

    @Override
    public boolean runTo(double to, RandomStream random) {
      age = to;
      return end <= to;
    }

    @Override
    public double failureAge(RandomStream random) {
      return end;
    }

    @Override
    public Belief belief() {
      return this;
    }

    @Override
    public double age() {
      return age;
    }

    @Override
    public double level() {
      return 0;
    }

    @Override
    public LifeLaw remainingLife() {
      return law.after(age);
    }
  }
}
