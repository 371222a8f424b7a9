package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.plants.PlantStudies.assertAgrees;
import static org.wearbench.plants.PlantStudies.clockwork;
import static org.wearbench.plants.PlantStudies.component;
import static org.wearbench.plants.PlantStudies.cost;
import static org.wearbench.plants.PlantStudies.plant;
import static org.wearbench.plants.PlantStudies.simulated;
import static org.wearbench.plants.PlantStudies.system;
import static org.wearbench.plants.PlantStudies.task;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.testsupport.Studies;

/** A plant with what it has no code for: a fault tree, and the policy of a plug-in. */
class PlantCombinationsTest {
  /** The top event is x and (y or z). Each unit is down for a sixth of the time. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFaultTreeWithARepeatedEventIsMaintained(boolean simulated) {
    Evaluation found =
        cost(
            component("a", "exponential", "rate=0.01", "")
                + system(
                    "line",
                    "fault-tree",
                    "",
                    "<gate name='top' type='or' inputs='g h'/><gate name='g' type='and' inputs='x y'/><gate name='h' type='and' inputs='x z'/>"
                        + "<part subject='a' event='x'/><part subject='a' event='y'/><part subject='a' event='z'/>")
                + plant(
                    "downtime='50'",
                    "corrective='100'",
                    task("a", "run-to-failure", "correctiveTime='20'", "")
                        + (simulated ? simulated(0.01) : "")));
    double down = 11.0 / 216;
    assertAgrees(1 - down, found.availability());
    assertAgrees(3 * 100.0 / 120 + 50 * down, found.costRate());
  }

  /** Both units are inspected at 30 and 60, and are then replaced in one stop that lasts 5. */
  @Test
  void aPolicyOfTheFirstReleaseIsATask() {
    assertAgrees(
        (2 * (2 * 1 + 10) + 7 + 5 * 2) / 65.0,
        withPlugIn("interval=30", "preventiveTime='5'", "horizon='650'").evaluation().costRate());
  }

  /** Each unit fails at 100, so the second inspection is best just before. */
  @Test
  void itsOpenSettingIsFound() {
    double interval = withPlugIn("", "", "").decision().number("a.interval");
    assertEquals(49, interval, 1);
  }

  private static Solution withPlugIn(String settings, String durations, String horizon) {
    String study =
        clockwork("a", "")
            + system("line", "series", "", "<part subject='a' count='2'/>")
            + plant(
                "setUp='7' downtime='2' " + horizon,
                "inspection='1' preventive='10' corrective='100'",
                task("a", PlugInCatalogue.NAME, durations, settings) + simulated(0.01));
    return new Engine(new PlugInCatalogue(Catalogues.installed()))
        .view(Studies.spec(study), Monitor.SILENT)
        .model("plan", Solution.class);
  }

  private record PlugInCatalogue(Catalogue builtIn) implements Catalogue {
    static final String NAME = "second-inspection";

    @Override
    public List<String> names(ExtensionPoint<?> point) {
      return builtIn.names(point);
    }

    @Override
    public <K extends Kind> Installed<K> get(ExtensionPoint<K> point, String name) {
      return name.equals(NAME)
          ? new Installed<>(
              NAME, "com.example", "1.0.0", point.type().cast(new SecondInspection()), List.of())
          : builtIn.get(point, name);
    }

    @Override
    public <K extends Kind> List<Installed<K>> all(ExtensionPoint<K> point) {
      return builtIn.all(point);
    }
  }

  /** It uses only the API of release 1.0, and offers no capability. */
  private static final class SecondInspection implements PolicyKind {
    @Override
    public Declaration declaration() {
      return Declaration.of(
          "Second inspection",
          "Replaces a unit at its second inspection.",
          Parameter.number("interval", "Interval", "The time between inspections.")
              .positive()
              .unit("{time}")
              .findable());
    }

    @Override
    public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
      return new Policy() {
        @Override
        public List<Variable> variables() {
          return List.of(Variable.duration("interval", subject, Domain.POSITIVE));
        }

        @Override
        public Rule rule(Values decision) {
          return new TwoVisits(decision.number("interval"));
        }

        @Override
        public String instruction(Values decision, Units units) {
          return "replace at the second inspection";
        }
      };
    }
  }

  private record TwoVisits(double interval) implements Rule {
    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(interval);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      if (plan.inspections() == 2) {
        plan.replaceNow();
      } else {
        plan.inspectAt(2 * interval);
      }
    }
  }
}
