package faulty;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.subject.LifeSubject;

/** Kinds that go wrong in each way that a plug-in can. */
public class Faulty implements ProcessKind {
  @Override
  public Declaration declaration() {
    return Declaration.of("Faulty", "It goes wrong.");
  }

  @Override
  public ProcessModel create(Values values) {
    throw new IllegalStateException("out of order");
  }

  /** Its class cannot be initialised. */
  public static class Unloadable extends Faulty {
    static final int BROKEN = Integer.parseInt("none");
  }

  /** Its life law is not a number. */
  public static class Undefined extends Faulty implements LifeLaw {
    @Override
    public ProcessModel create(Values values) {
      return mounting -> new LifeSubject(() -> this, mounting.detection());
    }

    @Override
    public double reliability(double time) {
      return Double.NaN;
    }

    @Override
    public double timeScale() {
      return 1;
    }
  }

  /** It asks to be chosen for every policy, and throws when asked whether it applies. */
  public static class Pushy implements SimulatorKind {
    @Override
    public Declaration declaration() {
      return Declaration.of("Pushy", "It goes wrong.");
    }

    @Override
    public int preference() {
      return Integer.MAX_VALUE;
    }

    @Override
    public Optional<String> objection(PolicyTask task) {
      throw new IllegalStateException("out of order");
    }

    @Override
    public Evaluator open(PolicyTask task, Values options, Run run) {
      throw new IllegalStateException("out of order");
    }
  }
}
