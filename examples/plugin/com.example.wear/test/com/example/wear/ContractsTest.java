package com.example.wear;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Nested;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.testkit.DatasetContract;
import org.wearbench.testkit.EstimatorContract;
import org.wearbench.testkit.KindContract;
import org.wearbench.testkit.LifeLawContract;
import org.wearbench.testkit.OptimiserContract;
import org.wearbench.testkit.PartContract;
import org.wearbench.testkit.PolicyContract;
import org.wearbench.testkit.ProcessContract;
import org.wearbench.testkit.SimulatorContract;
import org.wearbench.testkit.StructureContract;

/** Each kind against the contract of its extension point. */
class ContractsTest {
  @Nested
  class OfRunningIn extends ProcessContract {
    @Override
    protected ProcessKind kind() {
      return new RunningIn();
    }

    @Override
    protected Values values() {
      return Values.of("shape", 2).with("bedding", 12).with("rate", 8).with("period", 1.5);
    }

    @Override
    protected OptionalDouble threshold() {
      return OptionalDouble.of(6);
    }
  }

  @Nested
  class OfFrechet extends LifeLawContract {
    @Override
    protected LifeLawKind kind() {
      return new Frechet();
    }

    @Override
    protected Values values() {
      return Values.of("shape", 3).with("scale", 20);
    }
  }

  @Nested
  class OfLateInspection extends PolicyContract {
    @Override
    protected PolicyKind kind() {
      return new LateInspection();
    }

    @Override
    protected Values values() {
      return Values.of("interval", 1);
    }
  }

  @Nested
  class OfSimplex extends EstimatorContract {
    @Override
    protected EstimatorKind kind() {
      return new Simplex();
    }
  }

  @Nested
  class OfTrapezoid extends SimulatorContract {
    @Override
    protected SimulatorKind kind() {
      return new Trapezoid();
    }
  }

  @Nested
  class OfScan extends OptimiserContract {
    @Override
    protected OptimiserKind kind() {
      return new Scan();
    }
  }

  @Nested
  class OfSafetyFactor extends PartContract {
    @Override
    protected PartKind kind() {
      return new SafetyFactor();
    }

    @Override
    protected Values values() {
      return Values.of("factor", 2);
    }
  }

  @Nested
  class OfCommonCause extends StructureContract {
    @Override
    protected StructureKind kind() {
      return new CommonCause();
    }

    @Override
    protected Values values() {
      return Values.of("rate", 0.05);
    }
  }

  @Nested
  class OfWarranty extends KindContract<AnalysisKind> {
    @Override
    protected AnalysisKind kind() {
      return new Warranty();
    }
  }

  @Nested
  class OfLifeList extends DatasetContract {
    @Override
    protected DatasetKind kind() {
      return new LifeList();
    }

    @Override
    protected String rows() {
      return "12 30+ 45";
    }
  }
}
