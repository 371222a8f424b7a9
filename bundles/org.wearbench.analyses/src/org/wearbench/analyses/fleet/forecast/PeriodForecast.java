package org.wearbench.analyses.fleet.forecast;

import java.util.List;
import org.wearbench.core.result.Table;

/**
 * What a forecast found.
 *
 * @param further the measures that follow failures, replacements and cost
 */
record PeriodForecast(
    ExpectedTotals expected, PredictionLimits limits, List<Table.Column> further) {}
