package com.example.wear;

import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;

/** Treats a unit as failed before its wear has come all the way to the threshold. */
public final class SafetyFactor implements PartKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Safety factor",
        "Divides the wear that a unit can bear.",
        Parameter.number("factor", "Factor", "What the distance to the threshold is divided by.")
            .in(Domain.atLeast(1)));
  }

  @Override
  public Slot slot() {
    return Slot.STRENGTH;
  }

  @Override
  public Subject attach(
      Subject subject, Settings settings, Optional<Dataset> data, Run run, ResultBuilder result) {
    Wear wear =
        subject
            .wear()
            .orElseThrow(() -> new Problem("A safety factor needs a process that wears."));
    double bearable = (wear.threshold() - wear.start()) / settings.given().number("factor");
    return new WearSubject(wear.withThreshold(wear.start() + bearable), subject.detection());
  }
}
