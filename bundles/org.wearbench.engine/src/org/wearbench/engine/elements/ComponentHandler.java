package org.wearbench.engine.elements;

import java.util.Locale;
import org.wearbench.core.Problem;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Configured;
import org.wearbench.engine.Context;
import org.wearbench.engine.Handler;

/** Mounts a process as a component, and attaches its parts. */
public final class ComponentHandler implements Handler {
  @Override
  public Built build(Context context) {
    Values attributes = context.element().attributes();
    Fit fit = context.input("process", Fit.class);
    Subject subject =
        fit.model()
            .mount(
                new Mounting(
                    attributes.optionalNumber("threshold"),
                    attributes.optionalNumber("start"),
                    detection(attributes),
                    fit.data(),
                    context.run()));
    ResultBuilder parts = new ResultBuilder(context.units());
    for (PartKind.Slot slot : PartKind.Slot.values()) {
      for (Configured part : context.element().inner(slot.tag())) {
        try {
          subject =
              part.kind(ExtensionPoint.PARTS)
                  .kind()
                  .attach(subject, part.settings(), context.data(part), context.run(), parts);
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
    Subject component = subject;
    return new Built(
        component,
        (later, result) -> {
          LifeSummary.describe(component, later.run(), result);
          result.addAll(parts.build());
        });
  }

  static Detection detection(Values attributes) {
    return Detection.valueOf(attributes.text("failure").toUpperCase(Locale.ROOT));
  }
}
