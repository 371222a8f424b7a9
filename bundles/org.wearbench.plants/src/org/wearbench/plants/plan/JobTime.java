package org.wearbench.plants.plan;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;

/**
 * How long some work or a delivery takes.
 *
 * @param law null if it always takes its mean
 * @param exactMean whether the mean has no numerical error, and no draw is negative
 */
public record JobTime(double mean, @Nullable LifeLaw law, boolean exactMean) {
  private static final Domain ALLOWED = Domain.NON_NEGATIVE;

  /**
   * Reads a number, or the id of a process that is a life law.
   *
   * @throws Problem if it is neither
   */
  static JobTime parse(String name, String text, StudyView study, Run run) {
    if (isNumber(text)) {
      return new JobTime(
          Values.NONE
              .with(name, Parameter.number(name, name, "").in(ALLOWED).parse(text))
              .number(name),
          null,
          true);
    }
    Fit fit = study.model(text, Fit.class);
    Subject subject =
        fit.model()
            .mount(
                new Mounting(
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    Detection.EVIDENT,
                    fit.data(),
                    run));
    if (subject.wear().isPresent() || subject.as(Repaired.class).isPresent()) {
      throw new Problem(
          name,
          name
              + " names \""
              + text
              + "\", which is no life law. Give a number, or a process such as a lognormal.");
    }
    double mean = subject.life().mean().value();
    if (!Double.isFinite(mean)) {
      throw new Problem(
          name,
          name
              + " names \""
              + text
              + "\", whose mean is infinite. Choose a law with a lighter tail.");
    }
    return new JobTime(
        mean, subject.life(), subject.life().mean().error() == 0 && subject.life().failure(0) == 0);
  }

  static boolean isNumber(String text) {
    try {
      Parameter.number("", "", "").parse(text);
      return true;
    } catch (Problem noNumber) {
      return false;
    }
  }

  /**
   * By how much a draw that is longer than so many others overruns them: the mean excess over the
   * quantile n / (n + 1), by the two-point Gauss-Laguerre rule (Abramowitz and Stegun 1964,
   * 25.4.45). It is the mean for an exponential law, and grows with n for a heavier tail.
   */
  public double overrun(double draws) {
    LifeLaw random = law;
    if (random == null) {
      return 0;
    }
    double tail = 1 / (draws + 1);
    double near = 2 - Math.sqrt(2);
    double far = 2 + Math.sqrt(2);
    double beyond =
        (far * random.quantile(1 - tail * Math.exp(-near))
                + near * random.quantile(1 - tail * Math.exp(-far)))
            / (near + far);
    return beyond - (draws > 0 ? random.quantile(1 - tail) : 0);
  }

  /** Whether it takes any time. */
  public boolean lasts() {
    return mean > 0;
  }
}
