package org.wearbench.ui.wizard;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Result;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.forms.FormFeedback;
import org.wearbench.ui.widgets.Widgets;

/** The second page: what counts as a failure, the conditions in use, and what things cost. */
@NonNullByDefault({})
final class DecisionPage extends FormPage {
  private static final String THRESHOLD = "threshold";

  private static final List<Parameter> PRICES =
      ElementTypes.COSTS.declaration().parameters().stream()
          .filter(price -> price.unit().contains("{money}") && price.defaultText().isPresent())
          .toList();

  DecisionPage(WizardInput answers) {
    super(
        answers,
        "Failure and costs",
        "Say when a unit has failed and what maintenance costs. You can change all of it later.");
  }

  private boolean needsThreshold() {
    return answers.preview().filter(seen -> seen.starter().needsThreshold()).isPresent();
  }

  /** A component's threshold, which is optional only because a life law has none. */
  static Parameter requiredThreshold() {
    Parameter threshold = pick(ElementTypes.COMPONENT.declaration(), THRESHOLD).get(0);
    return Parameter.number(THRESHOLD, threshold.label(), threshold.meaning())
        .unit(threshold.unit());
  }

  private List<Parameter> failure() {
    Parameter failure = pick(ElementTypes.COMPONENT.declaration(), "failure").get(0);
    Parameter shown =
        Parameter.of(
                failure.type(),
                failure.name(),
                failure.label(),
                failure.meaning()
                    + " Automatic: hidden if downtime has a price, and otherwise evident.",
                failure.choices().toArray(String[]::new))
            .optional();
    return needsThreshold() ? List.of(requiredThreshold(), shown) : List.of(shown);
  }

  private boolean hasPolicies() {
    return answers.preview().filter(seen -> !seen.starter().policies().isEmpty()).isPresent();
  }

  /** A field for each column in which the units differ. */
  private List<Parameter> conditions() {
    return answers.conditions().stream()
        .map(
            condition ->
                Parameter.of(
                        condition.groups().isEmpty()
                            ? Parameter.Type.NUMBER
                            : Parameter.Type.CHOICE,
                        WizardInput.useField(condition),
                        condition.column() + " in use",
                        "In the data: "
                            + condition.tested()
                            + ". "
                            + (condition.value().isEmpty()
                                ? "Without a value, all units are pooled."
                                : "Left empty, the mildest level tested, "
                                    + condition.value()
                                    + ", stands in."),
                        condition.groups().toArray(String[]::new))
                    .optional())
        .toList();
  }

  /** The stresses whose value in service is still to be given. */
  private List<String> openStresses() {
    return answers.conditions().stream()
        .filter(
            condition ->
                !condition.value().isEmpty()
                    && Attributes.get(answers.conditionsInUse(), WizardInput.useField(condition))
                        .isBlank())
        .map(Starter.Condition::column)
        .toList();
  }

  private OptionalDouble threshold() {
    return isValid(answers.component(), failure())
            && needsThreshold()
            && !Attributes.get(answers.component(), THRESHOLD).isBlank()
        ? OptionalDouble.of(Double.parseDouble(Attributes.get(answers.component(), THRESHOLD)))
        : OptionalDouble.empty();
  }

  private static boolean isValid(Tag tag, List<Parameter> declared) {
    return declared.stream()
        .allMatch(
            parameter ->
                Attributes.objection(parameter, Attributes.get(tag, parameter.name())).isEmpty());
  }

  @Override
  public boolean isPageComplete() {
    return (!needsThreshold() || threshold().isPresent())
        && isValid(answers.conditionsInUse(), conditions())
        && isValid(answers.costs(), PRICES);
  }

  @Override
  void refresh() {
    form.show(
        Stream.of(
                needsThreshold() ? List.of(answers.component()) : List.<Tag>of(),
                hasPolicies() ? List.of(answers.costs()) : List.<Tag>of())
            .flatMap(List::stream)
            .toList(),
        answers.conditions().isEmpty()
            ? ""
            : answers.conditions().stream()
                .map(Starter.Condition::column)
                .collect(Collectors.joining(", ", "The units differ in ", "")),
        new FormFeedback(answers.units(), List.of(), List.of()),
        builder -> {
          builder.attributes(answers.conditionsInUse(), conditions());
          if (hasPolicies()) {
            builder.attributes(answers.component(), failure());
            builder.attributes(answers.costs(), PRICES);
            builder.attributes(answers.document().study(), pick(ElementTypes.STUDY, "currency"));
          } else {
            builder.attributes(
                answers.component(),
                failure().stream().filter(each -> each.name().equals(THRESHOLD)).toList());
            Widgets.paragraph(
                builder.body(),
                "No maintenance policy applies to these data, so no costs are needed.",
                12);
          }
        });
    List<Chart> charts =
        answers.preview().stream()
            .flatMap(seen -> seen.result().charts().stream())
            .limit(1)
            .map(this::withThreshold)
            .toList();
    picture.show(new Result(List.of(), List.of(), charts, List.of()));
    setMessage(
        needsThreshold() && threshold().isEmpty()
            ? "Give the level at which a unit has failed."
            : !openStresses().isEmpty()
                ? "Give the conditions in use: " + String.join(", ", openStresses()) + "."
                : hasPolicies() && Tags.attributes(answers.costs()).isEmpty()
                    ? "Give your costs. With none, made-up ones stand in until you replace them."
                    : null);
  }

  private Chart withThreshold(Chart paths) {
    DoubleSummaryStatistics times =
        paths.layers().stream()
            .flatMapToDouble(
                layer ->
                    layer instanceof Layer.Series series
                        ? Arrays.stream(series.x())
                        : DoubleStream.empty())
            .summaryStatistics();
    Stream<Layer> limit =
        threshold().stream()
            .mapToObj(
                level -> Layer.level("Failure threshold", times.getMin(), times.getMax(), level));
    return new Chart(
        paths.name(),
        paths.title(),
        paths.x(),
        paths.y(),
        Stream.concat(paths.layers().stream(), limit).toList());
  }
}
