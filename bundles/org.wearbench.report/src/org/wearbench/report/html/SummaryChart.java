package org.wearbench.report.html;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Quantity;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.DataCheck;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/**
 * Chooses the one chart of page one.
 *
 * @param main the ranking that the page is about
 * @param basis the elements on which the page rests
 */
record SummaryChart(StudyResult study, Optional<Comparison> main, List<ElementResult> basis) {
  /** Beside a rival so many times as dear, the bars of the others cannot be read. */
  private static final double DWARFING = 5;

  /** The check that failed; or else what the choice rests on; or else the first that there is. */
  Optional<Chart> choose() {
    Stream<Optional<Chart>> wanted =
        Stream.of(
                basis.stream()
                    .map(ElementResult::result)
                    .filter(result -> !DataCheck.failures(result).isEmpty())
                    .map(result -> result.chart(DataCheck.CHART)),
                main.stream()
                    .filter(this::hasCloseRivals)
                    .map(first -> first.result().chart("costSplit")),
                main.stream()
                    .flatMap(first -> first.policies().stream().limit(1))
                    .flatMap(id -> study.element(id).stream())
                    .map(policy -> policy.result().charts().stream().findFirst()),
                basis.stream().limit(1).map(element -> element.result().chart(DataCheck.CHART)),
                basis.stream().map(element -> element.result().chart("reliability")),
                study.elements().stream()
                    .filter(element -> element.element().type().equals("analysis"))
                    .map(element -> element.result().charts().stream().findFirst()),
                study.elements().stream()
                    .map(element -> element.result().charts().stream().findFirst()))
            .flatMap(each -> each);
    return wanted.flatMap(Optional::stream).findFirst();
  }

  private boolean hasCloseRivals(Comparison comparison) {
    DoubleSummaryStatistics rates =
        comparison.policies().stream()
            .flatMap(id -> study.element(id).stream())
            .flatMap(policy -> policy.result().value("costRate").stream())
            .mapToDouble(Quantity::value)
            .summaryStatistics();
    return rates.getCount() > 1 && rates.getMax() < DWARFING * rates.getMin();
  }
}
