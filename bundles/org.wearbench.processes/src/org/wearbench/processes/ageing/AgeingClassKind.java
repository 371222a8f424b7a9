package org.wearbench.processes.ageing;

import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.processes.law.KnownAgeing;
import org.wearbench.support.policy.IndirectMonitoring;

/**
 * The ageing class of a life (Barlow and Proschan 1975), and what it means for replacement by age.
 */
public final class AgeingClassKind implements AnalysisKind {
  private static final double TOLERANCE = 1e-8;

  /** Replacement is tried at ages up to the one that this share of units outlive. */
  private static final double LAST_TRIED = 1e-3;

  /** A gain in remaining life smaller than this share is taken for none. */
  private static final double LEAST_GAIN = 1e-4;

  private record AgeingClass(String name, String meaning, boolean holds) {}

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Ageing class",
        "Says whether a component or a system wears out, wears in or does both, and so whether"
            + " replacing it by age can pay.");
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Subject subject = task.study().model(task.subjectId(), Subject.class);
    HazardGrid grid = new HazardGrid(subject.life(), task.run());
    boolean proved =
        IndirectMonitoring.ignoringGauge(subject)
                .as(DirectWear.class)
                .filter(direct -> direct.shocks().isEmpty())
                .isPresent()
            && subject
                .wear()
                .flatMap(wear -> wear.process().as(KnownAgeing.class))
                .filter(KnownAgeing::hazardRises)
                .isPresent();
    List<Integer> turns = proved ? List.of(1) : HazardGrid.turns(grid.slopes());
    List<AgeingClass> classes = classes(grid, turns);
    Table.Builder table =
        Table.builder("classes", "Ageing classes")
            .column("class", "Class", "")
            .column("meaning", "Meaning", "")
            .column("holds", "Holds", "");
    classes.forEach(
        each ->
            table.row(
                Cell.of(each.name()),
                Cell.of(each.meaning()),
                Cell.of(each.holds() ? "yes" : "no")));
    double[] ages = grid.ages();
    String verdict =
        turns.isEmpty()
            ? "The hazard is constant: the unit does not age."
            : classes.stream()
                .filter(AgeingClass::holds)
                .findFirst()
                .map(each -> "The life is " + each.name() + ": " + each.meaning() + ".")
                .orElse("The life is in no ageing class: its hazard rises and falls.");
    result
        .add(table.build())
        .finding(verdict + " " + advice(subject.life(), ages, result))
        .info(
            proved
                ? "This is a theorem, for a gamma process whose shape function never slows down."
                : "This is numerical: the hazard was examined from "
                    + Digits.of(ages[0])
                    + " to "
                    + result.units().show(ages[ages.length - 1], "{time}")
                    + ", which holds all but "
                    + Digits.of(HazardGrid.LEFT_OUT)
                    + " of the failures at each end.")
        .add(
            Chart.of(
                "hazard",
                "Hazard",
                Axis.logarithmic("Age", "{time}"),
                Axis.of("Hazard", "1/{time}"),
                Layer.line(
                    "Hazard",
                    IntStream.range(1, ages.length)
                        .mapToDouble(i -> (ages[i - 1] + ages[i]) / 2)
                        .toArray(),
                    grid.slopes().stream().mapToDouble(Approximation::value).toArray())));
  }

  /** The strongest first. */
  private static List<AgeingClass> classes(HazardGrid grid, List<Integer> turns) {
    List<Integer> averages = HazardGrid.turns(grid.averages());
    boolean rises = !turns.contains(-1);
    boolean falls = !turns.contains(1);
    boolean risesOnAverage = rises || !falls && !averages.contains(-1);
    boolean fallsOnAverage = falls || !rises && !averages.contains(1);
    return List.of(
        new AgeingClass("IFR", "its hazard never falls", rises),
        new AgeingClass("DFR", "its hazard never rises", falls),
        new AgeingClass("bathtub", "its hazard falls, then rises", turns.equals(List.of(-1, 1))),
        new AgeingClass("IFRA", "its mean hazard since new never falls", risesOnAverage),
        new AgeingClass("DFRA", "its mean hazard since new never rises", fallsOnAverage),
        new AgeingClass(
            "NBU",
            "a new unit is never worse than a used one",
            risesOnAverage || !fallsOnAverage && grid.additive(1)),
        new AgeingClass(
            "NWU",
            "a new unit is never better than a used one",
            fallsOnAverage || !risesOnAverage && grid.additive(-1)),
        new AgeingClass(
            "hump-shaped", "its hazard rises, then falls", turns.equals(List.of(1, -1))));
  }

  /**
   * Replacing at age t beats running to failure exactly when preventive/corrective &lt; 1 − (mean
   * remaining life at t)/(mean life).
   */
  private static String advice(LifeLaw life, double[] ages, ResultBuilder result) {
    double mean = life.mean().value();
    if (Double.isInfinite(mean)) {
      return "Its mean is infinite, so replacement by age has no long-run cost to beat; compare"
          + " over a finite horizon.";
    }
    double lived = life.meanUpTo(ages[0]).value();
    double ratio = 0;
    for (int i = 1; i < ages.length && life.reliability(ages[i]) >= LAST_TRIED; i++) {
      lived += Quadrature.integrate(life::reliability, TOLERANCE, ages[i - 1], ages[i]).value();
      ratio = Math.max(ratio, 1 - (mean - lived) / life.reliability(ages[i]) / mean);
    }
    result.add(
        Quantity.of(
            "greatestCostRatio",
            "Greatest preventive / corrective cost at which replacement by age pays",
            "",
            ratio < LEAST_GAIN ? 0 : ratio));
    return ratio < LEAST_GAIN
        ? "Replacement by age cannot pay: run to failure."
        : "With evident failures, replacement by age pays when a planned replacement costs less"
            + " than "
            + Digits.percent(ratio)
            + " of a failure.";
  }
}
