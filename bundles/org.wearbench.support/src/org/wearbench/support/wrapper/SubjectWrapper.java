package org.wearbench.support.wrapper;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/**
 * A subject with a part fitted to it. Lives and beliefs are not forwarded, since most parts change
 * them.
 */
public abstract class SubjectWrapper extends Wrapper<Subject> implements Subject {
  /** A wrapper of this subject. */
  protected SubjectWrapper(Subject inner) {
    super(inner);
  }

  @Override
  public Detection detection() {
    return inner.detection();
  }

  @Override
  public Optional<Wear> wear() {
    return inner.wear();
  }

  @Override
  public double timeStep() {
    return inner.timeStep();
  }

  @Override
  public boolean independentCycles() {
    return inner.independentCycles();
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    inner.describe(run, result);
  }
}
