package org.wearbench.acceptance.product;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.policy.CompositePolicyKind;
import org.wearbench.testkit.DatasetContract;
import org.wearbench.testkit.EstimatorContract;
import org.wearbench.testkit.KindContract;
import org.wearbench.testkit.OptimiserContract;
import org.wearbench.testkit.PartContract;
import org.wearbench.testkit.PolicyContract;
import org.wearbench.testkit.ProcessContract;
import org.wearbench.testkit.SimulatorContract;
import org.wearbench.testkit.StructureContract;

/** Holds each built-in kind to the contract of the test kit, as the examples use it. */
class BuiltInContractsTest {
  /** It needs a start, which the cost surfaces of the contract do not give. */
  private static final String FOR_PLANTS = "line-search";

  private static final Catalogue KINDS = Catalogues.installed();

  /** The contract of estimators fits readings, which these refuse. */
  private static final Set<String> FOR_LIVES = Set.of("rank-regression", "weibayes");

  /** An element of an example, or the slot in it, that uses a kind. */
  private record Use(StudyView study, Spec element, Spec tag) {
    Values values(Kind kind) {
      Values values = Values.NONE;
      for (Parameter parameter : kind.declaration().parameters()) {
        Optional<String> text =
            tag.parameter(parameter.name()).flatMap(listed -> listed.attribute("value"));
        values =
            text.isPresent() ? values.with(parameter.name(), parameter.parse(text.get())) : values;
      }
      return values;
    }

    Subject subject(Spec holder) {
      return study.model(holder.attribute("subject").orElseThrow(), Subject.class);
    }

    /** The component without its parts. */
    Subject bare(Detection detection) {
      Fit fit = study.model(element.attribute("process").orElseThrow(), Fit.class);
      Function<String, OptionalDouble> number =
          name -> element.attribute(name).stream().mapToDouble(Double::parseDouble).findAny();
      return fit.model()
          .mount(
              new Mounting(
                  number.apply("threshold"),
                  number.apply("start"),
                  detection,
                  fit.data(),
                  new Run(1, 1, KINDS, Monitor.SILENT)));
    }
  }

  @TestFactory
  Stream<DynamicTest> everyKind() throws IOException {
    List<Use> uses = new ArrayList<>();
    for (Path example : ExamplesTest.examples()) {
      StudySpec study = StudySpec.of(StudyResource.open(example));
      StudyView view = new Engine(KINDS).view(study, Monitor.SILENT);
      study
          .elements()
          .forEach(
              element ->
                  Stream.concat(Stream.of(element), element.children().stream())
                      .forEach(tag -> uses.add(new Use(view, element, tag))));
    }
    return Stream.of(
            each(
                ExtensionPoint.POLICIES,
                kind ->
                    kind.kind().as(CompositePolicyKind.class).isPresent()
                        ? declared(kind.kind(), use(uses, "policy", kind))
                        : policy(kind.kind(), use(uses, "policy", kind))),
            each(
                ExtensionPoint.PARTS,
                kind -> part(kind.kind(), use(uses, kind.kind().slot().tag(), kind))),
            each(
                ExtensionPoint.STRUCTURES,
                kind -> structure(kind.kind(), use(uses, "system", kind))),
            each(
                ExtensionPoint.ANALYSES,
                kind -> declared(kind.kind(), use(uses, "analysis", kind))),
            each(ExtensionPoint.PROCESSES, kind -> process(kind, uses)),
            each(ExtensionPoint.DATASETS, kind -> dataset(kind.kind(), kind.name())),
            each(
                ExtensionPoint.ESTIMATORS,
                kind ->
                    FOR_LIVES.contains(kind.name())
                        ? declared(kind.kind(), use(uses, "estimator", kind))
                        : estimator(kind.kind())),
            each(
                ExtensionPoint.SIMULATORS,
                kind ->
                    new SimulatorContract() {
                      @Override
                      protected SimulatorKind kind() {
                        return kind.kind();
                      }
                    }),
            each(
                ExtensionPoint.OPTIMISERS,
                kind ->
                    kind.name().equals(FOR_PLANTS)
                        ? declared(kind.kind(), use(uses, "optimiser", kind))
                        : new OptimiserContract() {
                          @Override
                          protected OptimiserKind kind() {
                            return kind.kind();
                          }
                        }))
        .flatMap(tests -> tests);
  }

  private static <K extends Kind> Stream<DynamicTest> each(
      ExtensionPoint<K> point, Function<Installed<K>, KindContract<?>> contractOf) {
    return KINDS.names(point).stream()
        .map(
            name ->
                dynamicTest(
                    point.noun() + " " + name,
                    () -> {
                      KindContract<?> contract = contractOf.apply(KINDS.get(point, name));
                      for (java.lang.reflect.Method test : contract.getClass().getMethods()) {
                        try {
                          if (test.isAnnotationPresent(Test.class)) {
                            test.invoke(contract);
                          }
                        } catch (InvocationTargetException failure) {
                          throw failure.getCause();
                        }
                      }
                    }));
  }

  private static Stream<Use> components(List<Use> uses, Use process) {
    return uses.stream()
        .filter(
            use ->
                use.study == process.study
                    && use.tag.tag().equals("component")
                    && use.tag.attribute("process").equals(process.tag.attribute("id")));
  }

  private static Stream<Use> all(List<Use> uses, String tag, Installed<?> kind) {
    return uses.stream()
        .filter(
            use ->
                use.tag.tag().equals(tag)
                    && use.tag.attribute("kind").equals(Optional.of(kind.name())));
  }

  private static Use use(List<Use> uses, String tag, Installed<?> kind) {
    return all(uses, tag, kind)
        .min(Comparator.comparing(use -> use.tag.attribute("dataset").isPresent()))
        .orElseThrow(() -> new AssertionError("No example uses " + kind.name()));
  }

  private static KindContract<Kind> declared(Kind kind, Use use) {
    return new KindContract<>() {
      @Override
      protected Kind kind() {
        return kind;
      }

      @Override
      protected Values values() {
        return use.values(kind);
      }
    };
  }

  /** A fitted example lends the plan of its data, and what it holds fixed. */
  private static ProcessContract process(Installed<ProcessKind> kind, List<Use> uses) {
    Function<Use, Optional<Wear>> wearOf =
        process ->
            components(uses, process)
                .flatMap(use -> use.bare(Detection.EVIDENT).wear().stream())
                .filter(wear -> Double.isFinite(wear.threshold()))
                .findFirst();
    Use process =
        all(uses, "process", kind)
            .min(
                Comparator.comparing((Use use) -> wearOf.apply(use).isEmpty())
                    .thenComparing(use -> components(uses, use).findAny().isEmpty())
                    .thenComparing(use -> use.tag.attribute("dataset").isEmpty()))
            .orElseThrow(() -> new AssertionError("No example uses " + kind.name()));
    Fit fit = process.study.model(process.tag.attribute("id").orElseThrow(), Fit.class);
    Optional<Wear> wear = wearOf.apply(process);
    return new ProcessContract() {
      @Override
      protected ProcessKind kind() {
        return kind.kind();
      }

      @Override
      protected Values values() {
        return fit.values();
      }

      @Override
      protected Catalogue catalogue() {
        return KINDS;
      }

      @Override
      protected OptionalDouble threshold() {
        return wear
            .map(known -> known.direction().orient(known.threshold()))
            .or(
                () ->
                    components(uses, process)
                        .flatMap(use -> use.tag.attribute("threshold").stream())
                        .map(Double::valueOf)
                        .findFirst())
            .stream()
            .mapToDouble(Double::doubleValue)
            .findAny();
      }

      @Override
      protected OptionalDouble start() {
        return wear.stream()
            .mapToDouble(known -> known.direction().orient(known.start()))
            .findAny();
      }

      @Override
      protected Set<String> held() {
        return fit.data().isPresent() ? fit.settings().given().names() : Set.of();
      }

      @Override
      protected Optional<Dataset> data(RandomStream random) {
        return fit.data().isPresent()
            ? fit.kind().likelihood(fit.data().get(), fit.settings()).simulate(fit.values(), random)
            : super.data(random);
      }
    };
  }

  private static PolicyContract policy(PolicyKind kind, Use use) {
    return new PolicyContract() {
      @Override
      protected PolicyKind kind() {
        return kind;
      }

      @Override
      protected Values values() {
        return use.values(kind);
      }

      @Override
      protected Catalogue catalogue() {
        return KINDS;
      }

      @Override
      protected Subject subject() {
        return use.subject(use.element);
      }
    };
  }

  private static PartContract part(PartKind kind, Use use) {
    return new PartContract() {
      @Override
      protected PartKind kind() {
        return kind;
      }

      @Override
      protected Values values() {
        return use.values(kind);
      }

      @Override
      protected Catalogue catalogue() {
        return KINDS;
      }

      @Override
      protected Subject subject() {
        return use.bare(Detection.HIDDEN);
      }
    };
  }

  private static StructureContract structure(StructureKind kind, Use use) {
    return new StructureContract() {
      @Override
      protected StructureKind kind() {
        return kind;
      }

      @Override
      protected Values values() {
        return use.values(kind);
      }

      @Override
      protected List<StructureKind.Member> members() {
        return use.element.children("part").stream()
            .map(
                part ->
                    new StructureKind.Member(
                        part.attribute("subject").orElseThrow(),
                        "Part",
                        use.subject(part),
                        part.attribute("count").map(Integer::valueOf).orElse(1),
                        Stream.of("from", "to")
                            .filter(end -> part.attribute(end).isPresent())
                            .reduce(
                                Values.NONE,
                                (ends, end) -> ends.with(end, part.attribute(end).orElseThrow()),
                                Values::with)))
            .toList();
      }
    };
  }

  private static EstimatorContract estimator(EstimatorKind kind) {
    return new EstimatorContract() {
      @Override
      protected EstimatorKind kind() {
        return kind;
      }

      @Override
      protected Catalogue catalogue() {
        return KINDS;
      }

      @Override
      protected ProcessKind family() {
        return KINDS.get(ExtensionPoint.PROCESSES, "gamma").kind();
      }
    };
  }

  private static DatasetContract dataset(DatasetKind kind, String name) {
    return new DatasetContract() {
      @Override
      protected DatasetKind kind() {
        return kind;
      }

      @Override
      protected String rows() {
        return name.equals("degradation")
            ? "unit,time,value\nA,0,0\nA,1,2.5\nA,2,3\n"
            : "unit,time,event\nA,1,failure\nB,2.5,failure\n";
      }
    };
  }
}
