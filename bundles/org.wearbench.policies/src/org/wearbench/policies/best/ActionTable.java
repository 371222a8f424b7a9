package org.wearbench.policies.best;

import java.util.Arrays;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Tally;
import org.wearbench.support.chain.LevelMesh;

/**
 * A rule as a table from age and level to action, with its mean cycle.
 *
 * @param ages of the rows, rising; a single row serves every age
 * @param bounds the level at which each column ends and the next begins, on the model's scale
 */
record ActionTable(
    TableAction first, double[] ages, double[] bounds, TableAction[][] actions, Tally tally) {
  static ActionTable on(
      LevelMesh mesh, TableAction first, double[] ages, TableAction[][] actions, Tally tally) {
    double[] bounds = new double[mesh.size()];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = (i == 0 ? mesh.bottom() : bounds[i - 1]) + mesh.weight(i);
    }
    return new ActionTable(first, ages, bounds, actions, tally);
  }

  boolean steady() {
    return ages.length == 1;
  }

  /** The row nearest to an age. */
  int row(double age) {
    return nearest(ages, age);
  }

  static int nearest(double[] ages, double age) {
    int above = Math.min(ages.length - 1, place(ages, age));
    return above > 0 && age - ages[above - 1] < ages[above] - age ? above - 1 : above;
  }

  TableAction at(double age, double level) {
    return actions[row(age)][Math.min(bounds.length - 1, place(bounds, level))];
  }

  double rate(Costs costs) {
    return costs.of(tally) / tally.length();
  }

  private static int place(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return found >= 0 ? found : -found - 1;
  }
}
