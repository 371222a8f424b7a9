package org.wearbench.engine.firststudy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wearbench.core.Digits;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/**
 * Adds the models, the component, the costs and the policies to a study that holds only its data.
 */
final class FirstElements {
  private static final String COMPONENT = "unit";
  private static final String COSTS = "costs";
  private static final String HORIZON = "horizon";
  private static final int LIVES_IN_A_HORIZON = 5;
  private static final Map<String, String> PLACEHOLDERS =
      Map.of("inspection", "5", "preventive", "100", "corrective", "500", "repair", "50");
  private final StudyResource document;
  private final Engine engine;
  private final Catalogue catalogue;
  private final Monitor monitor;
  private final List<String> notes = new ArrayList<>();

  /** A fitted process with Akaike's and Schwarz's criteria. */
  private record Score(Tag process, String id, double aic, double bic) {}

  FirstElements(StudyResource document, Engine engine, Catalogue catalogue, Monitor monitor) {
    this.document = document;
    this.engine = engine;
    this.catalogue = catalogue;
    this.monitor = monitor;
  }

  /** Adds them, and says what was assumed. */
  List<String> add(Starter starter, FirstStudy.Request request) {
    boolean threshold = !request.component().getOrDefault("threshold", "").isBlank();
    List<String> reasons = new ArrayList<>();
    Optional<Score> best =
        fitAll(starter.models(), reasons).stream().min(Comparator.comparingDouble(Score::aic));
    if (best.isEmpty()) {
      leave(
          starter.models().isEmpty()
              ? "The rows are read as they stand. Add the process or analysis that suits them."
              : "No model could be fitted to these data. " + reasons.get(0));
      return notes;
    }
    notes.addAll(reasons);
    starter.cautions().forEach(this::leave);
    if (starter.needsThreshold() && !threshold) {
      leave(
          "Lives and policies need a failure threshold. Add a component with the process \""
              + best.get().id()
              + "\", which fits best, and the level at which a unit fails; or start again with a"
              + " threshold.");
      return notes;
    }
    Tag component =
        Tags.append(document.study(), "component", "id", COMPONENT, "process", best.get().id());
    Map<String, String> given = new TreeMap<>(Comparator.reverseOrder());
    given.putAll(request.component());
    if (!starter.needsThreshold() && threshold) {
      given.remove("threshold");
      notes.add("These data need no threshold, so the one given is not used.");
    }
    FirstStudy.set(component, given);
    Tags.set(component, "note", "Of the models above, this one has the lowest AIC.");
    notes.add(
        "The component uses the process \"" + best.get().id() + "\", which has the lowest AIC.");
    component.setAfterBlankLine(true);
    Tag costs = addCosts(request.costs(), component);
    require(COMPONENT);
    boundEndlessLives(costs);
    starter.policies().forEach(this::addPolicy);
    return notes;
  }

  /** Adds the processes. One in reserve must have a lower BIC than all before it. */
  private List<Score> fitAll(List<Starter.Model> models, List<String> reasons) {
    List<Score> kept = new ArrayList<>();
    for (Starter.Model model : models) {
      fit(model, model.reserve() ? new ArrayList<>() : reasons)
          .ifPresent(
              score -> {
                if (model.reserve() && kept.stream().anyMatch(other -> other.bic <= score.bic)) {
                  document.study().getChildren().remove(score.process);
                } else {
                  kept.add(score);
                }
              });
    }
    return kept;
  }

  /**
   * Adds a process. An optional parameter is freed only if the stricter criterion, Schwarz's, then
   * improves.
   */
  private Optional<Score> fit(Starter.Model model, List<String> reasons) {
    Tag process =
        Tags.append(
            document.study(),
            "process",
            "id",
            model.id(),
            "kind",
            model.kind(),
            "dataset",
            FirstStudy.DATA);
    model
        .given()
        .names()
        .forEach(
            name ->
                Tags.append(
                    process, Spec.PARAMETER, "name", name, "value", model.given().text(name)));
    Result result = result(model.id());
    Optional<Score> best = score(process, model.id(), result);
    if (best.isEmpty()) {
      reasons.add(
          "The process \""
              + model.id()
              + "\" is left out. "
              + String.join(" ", result.messages(Message.Severity.ERROR)));
      document.study().getChildren().remove(process);
      return best;
    }
    for (String name : model.optional()) {
      Tag freed = Tags.append(process, Spec.PARAMETER, "name", name);
      Optional<Score> wider = score(process, model.id(), result(model.id()));
      if (wider.isPresent() && wider.get().bic() < best.get().bic()) {
        best = wider;
      } else {
        process.getChildren().remove(freed);
      }
    }
    return best;
  }

  private static Optional<Score> score(Tag process, String id, Result result) {
    return result
        .value("aic")
        .filter(aic -> !result.failed())
        .map(aic -> new Score(process, id, aic.value(), result.value("bic").orElse(aic).value()));
  }

  private Tag addCosts(Map<String, String> prices, Tag component) {
    Tag costs = Tags.append(document.study(), COSTS, "id", COSTS);
    boolean given = prices.values().stream().anyMatch(price -> !price.isBlank());
    Map<String, String> used = given ? prices : PLACEHOLDERS;
    ElementTypes.COSTS
        .declaration()
        .parameters()
        .forEach(
            price ->
                FirstStudy.set(costs, Map.of(price.name(), used.getOrDefault(price.name(), ""))));
    FirstStudy.set(costs, used);
    if (!given) {
      Tags.set(costs, "name", "Placeholder costs");
      Tags.set(
          costs,
          "note",
          "These prices are made up. Replace them with yours before you act on the ranking.");
      notes.add(
          "The costs are placeholders. Replace them with yours before you act on the ranking.");
    }
    require(COSTS);
    boolean downtime =
        Spec.of(costs).attribute("downtime").map(Double::parseDouble).orElse(0.0) > 0;
    if (downtime && Spec.of(component).attribute("failure").isEmpty()) {
      Tags.set(component, "failure", "hidden");
      notes.add(
          "Since downtime has a price, a failure is taken to stay hidden until the next visit. If"
              + " it is dealt with at once, set failure=\"evident\".");
    }
    return costs;
  }

  /** An infinite mean life leaves no long-run cost rate to rank by. */
  private void boundEndlessLives(Tag costs) {
    Result life = result(COMPONENT);
    if (Spec.of(costs).attribute(HORIZON).isEmpty()
        && life.value("meanLife").filter(mean -> Double.isInfinite(mean.value())).isPresent()) {
      life.value("medianLife")
          .map(Quantity::value)
          .filter(median -> median > 0 && Double.isFinite(median))
          .ifPresent(
              median -> {
                Tags.set(
                    costs,
                    HORIZON,
                    Digits.exact(
                        new BigDecimal(LIVES_IN_A_HORIZON * median, new MathContext(2))
                            .doubleValue()));
                leave(
                    "The mean life is infinite, so costs are added up over a horizon of about "
                        + LIVES_IN_A_HORIZON
                        + " median lives. Set it to the time for which you plan.");
              });
    }
  }

  private void addPolicy(String kind) {
    Tag policy =
        Tags.append(
            document.study(),
            "policy",
            "id",
            kind,
            "kind",
            kind,
            "subject",
            COMPONENT,
            COSTS,
            COSTS);
    List<String> errors = errors(kind);
    if (!errors.isEmpty()) {
      document.study().getChildren().remove(policy);
      if (catalogue.names(ExtensionPoint.POLICIES).contains(kind)) {
        notes.add("The policy \"" + kind + "\" is left out. " + errors.get(0));
      }
    }
  }

  private void require(String id) {
    engine
        .check(FirstStudy.spec(document), monitor)
        .element(id)
        .orElseThrow()
        .result()
        .messages()
        .stream()
        .filter(message -> message.severity() == Message.Severity.ERROR)
        .findFirst()
        .ifPresent(
            error -> {
              throw new Problem(error.field(), error.text());
            });
  }

  private List<String> errors(String id) {
    return engine
        .check(FirstStudy.spec(document), monitor)
        .element(id)
        .orElseThrow()
        .result()
        .messages(Message.Severity.ERROR);
  }

  private Result result(String id) {
    return engine
        .run(
            FirstStudy.spec(document),
            List.of(id),
            Runtime.getRuntime().availableProcessors(),
            monitor)
        .element(id)
        .orElseThrow()
        .result();
  }

  /** Says what is left to do, in the study too. */
  private void leave(String task) {
    notes.add(task);
    Tags.set(
        document.study(),
        "note",
        (Tags.attributes(document.study()).getOrDefault("note", "") + " " + task).strip());
  }
}
