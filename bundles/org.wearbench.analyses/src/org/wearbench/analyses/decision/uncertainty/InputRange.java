package org.wearbench.analyses.decision.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.wearbench.analyses.decision.StudyInput;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Values;

/**
 * The range that a user gives for a number.
 *
 * @param likeliest the mode of a triangular law; empty for a uniform one
 */
record InputRange(StudyInput input, double low, OptionalDouble likeliest, double high) {
  private static final String RANGES = "ranges";

  static List<InputRange> all(Values given, StudyView study) {
    List<String> paths =
        given.optionalText("inputs").map(text -> List.of(text.split("\\s+"))).orElse(List.of());
    double[][] rows = given.has(RANGES) ? given.matrix(RANGES) : new double[0][];
    if (rows.length != paths.size()
        || rows.length > 0 && (rows[0].length < 2 || rows[0].length > 3)) {
      throw new Problem(
          RANGES,
          "ranges needs a row for each of the "
              + paths.size()
              + " inputs, with its least and greatest values and perhaps the likeliest between"
              + " them, as in 10 40; 80 120.");
    }
    List<InputRange> spans = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      StudyInput input = StudyInput.at(paths.get(i), study, "inputs");
      if (paths.indexOf(input.path()) != i) {
        throw new Problem("inputs", input.path() + " is named twice. Keep one.");
      }
      double high = row[row.length - 1];
      if (!(row[0] < high && row[0] <= row[1] && row[1] <= high)) {
        throw new Problem(
            RANGES,
            "The range of "
                + input.path()
                + " must rise from its least value to its greatest. Correct its row.");
      }
      input.require(row[0], RANGES);
      input.require(high, RANGES);
      spans.add(
          new InputRange(
              input,
              row[0],
              row.length == 3 ? OptionalDouble.of(row[1]) : OptionalDouble.empty(),
              high));
    }
    return spans;
  }

  double quantile(double probability) {
    if (likeliest.isEmpty()) {
      return low + probability * (high - low);
    }
    return TriangularDistribution.of(low, likeliest.getAsDouble(), high)
        .inverseCumulativeProbability(probability);
  }
}
