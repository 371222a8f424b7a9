package org.wearbench.engine.check;

import java.util.DoubleSummaryStatistics;
import org.wearbench.core.data.EventData;

/**
 * What a repair log adds up to.
 *
 * @param time the time for which its units were observed, in all
 * @param longest the greatest age observed
 */
public record LogTotals(long failures, long preventives, double time, double longest) {
  /** Those of a log. */
  public static LogTotals of(EventData data) {
    DoubleSummaryStatistics ends =
        data.units().stream().mapToDouble(LogTotals::end).summaryStatistics();
    return new LogTotals(
        count(data, EventData.Type.FAILURE),
        count(data, EventData.Type.PREVENTIVE),
        ends.getSum() - data.units().stream().mapToDouble(EventData.Log::entry).sum(),
        ends.getMax());
  }

  static double end(EventData.Log log) {
    return log.events().isEmpty() ? 0 : log.events().get(log.events().size() - 1).time();
  }

  private static long count(EventData data, EventData.Type type) {
    return data.units().stream()
        .flatMap(log -> log.events().stream())
        .filter(event -> event.type() == type)
        .count();
  }
}
