package org.wearbench.engine.check;

import java.util.Optional;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Table;

/**
 * The outcome of comparing a model with its data.
 *
 * @param compared what was compared, as a noun phrase: "the ages of the 22 failures"
 * @param conflict the worst disagreement, as a clause, if it is more than chance explains
 * @param remedy what to try in that case, as a sentence
 * @param oldest the greatest age observed
 * @param equivalent the same, restated at the conditions in use
 * @param remark a further sentence on how far the data reach, or the empty text
 */
record CheckOutcome(
    String compared,
    Optional<String> conflict,
    String remedy,
    Table table,
    Chart chart,
    double oldest,
    double equivalent,
    String remark) {}
