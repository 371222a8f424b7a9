package org.wearbench.engine.elements;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.ImpliedPart;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ElementHandler;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.engine.check.ComponentCheck;
import org.wearbench.support.fit.LifeIntervals;

/** Mounts a process as a component, and attaches its parts. */
public final class ComponentHandler implements ElementHandler {
  @Override
  public Built build(ElementContext context) {
    Fit fit = context.input("process", Fit.class);
    ResultBuilder parts = new ResultBuilder(context.units());
    Subject component = assemble(context, fit, parts);
    return new Built(
        component,
        (later, result) -> {
          List<LifeIntervals.Source> sources =
              fit
                  .estimate()
                  .uncertainty()
                  .map(
                      known ->
                          new LifeIntervals.Source(
                              known,
                              values ->
                                  assemble(later, fit.with(values), new ResultBuilder(Units.NONE))
                                      .life()))
                  .stream()
                  .toList();
          LifeSummary.describe(component, sources, later.run(), result);
          result.addAll(parts.build());
          ComponentCheck.describe(fit, component, later.run(), result);
          warnOfCaution(later.element().attributes(), result);
        });
  }

  private static Subject assemble(ElementContext context, Fit fit, ResultBuilder parts) {
    Values attributes = context.element().attributes();
    Subject subject =
        fit.model()
            .mount(
                new Mounting(
                    attributes.optionalNumber("threshold"),
                    attributes.optionalNumber("start"),
                    detection(attributes),
                    fit.data(),
                    context.run()));
    for (PartKind.Slot slot : PartKind.Slot.values()) {
      for (ValidatedTag part : context.element().inner(slot.tag())) {
        try {
          subject =
              part.kind(ExtensionPoint.PARTS)
                  .kind()
                  .attach(
                      subject,
                      part.settings(),
                      context.data(part),
                      fit.data(),
                      context.run(),
                      parts);
        } catch (Problem problem) {
          throw problem.within(slot.tag());
        }
      }
    }
    boolean endless =
        subject.wear().filter(wear -> Double.isInfinite(wear.threshold())).isPresent();
    if (endless
        && subject.as(DirectWear.class).filter(direct -> direct.shocks().isEmpty()).isPresent()) {
      throw new Problem(
          "threshold", "Nothing makes it fail. Give it a threshold, a strength or shocks.");
    }
    return withImpliedPart(subject, context, fit, parts);
  }

  private static Subject withImpliedPart(
      Subject subject, ElementContext context, Fit fit, ResultBuilder parts) {
    Run run = context.run();
    return fit.model()
        .as(ImpliedPart.class)
        .filter(part -> context.element().inner(part.slot().tag()).isEmpty())
        .filter(part -> run.catalogue().names(ExtensionPoint.PARTS).contains(part.kind()))
        .map(part -> run.catalogue().get(ExtensionPoint.PARTS, part.kind()).kind())
        .map(
            kind ->
                kind.attach(
                    subject,
                    Settings.defaults(kind.declaration()),
                    Optional.empty(),
                    fit.data(),
                    run,
                    parts))
        .orElse(subject);
  }

  /** Repeats the doubt that the study itself records about a component or a system. */
  static void warnOfCaution(Values attributes, ResultBuilder result) {
    attributes
        .optionalText("caution")
        .filter(text -> !text.isBlank())
        .ifPresent(text -> result.add(Message.warning(text).withKey("caution")));
  }

  static Detection detection(Values attributes) {
    return Detection.valueOf(attributes.text("failure").toUpperCase(Locale.ROOT));
  }
}
