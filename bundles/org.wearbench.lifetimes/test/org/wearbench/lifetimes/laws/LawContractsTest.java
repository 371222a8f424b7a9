package org.wearbench.lifetimes.laws;

import org.junit.jupiter.api.Nested;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.engine.Catalogues;
import org.wearbench.testkit.LifeLawContract;

/** The built-in laws against the contract that plug-ins meet. */
class LawContractsTest {
  abstract static class BuiltIn extends LifeLawContract {
    private final LifeLawKind kind;
    private final Values values;

    BuiltIn(LifeLawKind kind, Values values) {
      this.kind = kind;
      this.values = values;
    }

    @Override
    protected LifeLawKind kind() {
      return kind;
    }

    @Override
    protected Values values() {
      return values;
    }

    @Override
    protected Catalogue catalogue() {
      return Catalogues.installed();
    }
  }

  @Nested
  class OfWeibull extends BuiltIn {
    OfWeibull() {
      super(new WeibullKind(), Values.of("shape", 2.5).with("scale", 40));
    }
  }

  @Nested
  class OfExponential extends BuiltIn {
    OfExponential() {
      super(new ExponentialKind(), Values.of("rate", 0.3));
    }
  }

  @Nested
  class OfLognormal extends BuiltIn {
    OfLognormal() {
      super(new LognormalKind(), Values.of("mu", 3).with("sigma", 0.5));
    }
  }

  @Nested
  class OfGamma extends BuiltIn {
    OfGamma() {
      super(new GammaLifeKind(), Values.of("shape", 3).with("rate", 0.2));
    }
  }

  @Nested
  class OfNormal extends BuiltIn {
    OfNormal() {
      super(new NormalLifeKind(), Values.of("mean", 100).with("sd", 12));
    }
  }

  @Nested
  class OfGumbel extends BuiltIn {
    OfGumbel() {
      super(new GumbelLifeKind(), Values.of("location", 100).with("scale", 6));
    }
  }

  @Nested
  class OfLogLogistic extends BuiltIn {
    OfLogLogistic() {
      super(new LogLogisticKind(), Values.of("shape", 3).with("scale", 7));
    }
  }

  @Nested
  class OfGompertz extends BuiltIn {
    OfGompertz() {
      super(new GompertzKind(), Values.of("shape", 0.05).with("rate", 0.1));
    }
  }

  @Nested
  class OfMixture extends BuiltIn {
    OfMixture() {
      super(
          new WeibullMixtureKind(),
          Values.NONE
              .with("shares", new double[] {0.3, 0.7})
              .with("shapes", new double[] {1.5, 4})
              .with("scales", new double[] {10, 100}));
    }
  }
}
