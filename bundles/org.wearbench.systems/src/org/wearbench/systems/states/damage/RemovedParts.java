package org.wearbench.systems.states.damage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.wearbench.core.Digits;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Sampled;
import org.wearbench.core.data.TableData;
import org.wearbench.numerics.RandomStream;
import org.wearbench.systems.states.StateColumns;

/** Parts seen once, at removal or at failure, in order of age. */
record RemovedParts(List<Removal> parts) implements Dataset, Sampled {
  static final String[] WEAR = {"wear_state", "wear", "wear state", "wearState"};
  private static final int MOST_PARTS = 1_000_000;

  /** One part. */
  record Removal(double age, int wear, int crack) {
    boolean failed() {
      return wear == CompetingDamage.BROKEN || crack == CompetingDamage.BROKEN;
    }
  }

  RemovedParts {
    parts =
        parts.stream()
            .sorted(
                Comparator.comparingDouble(Removal::age)
                    .thenComparingInt(Removal::wear)
                    .thenComparingInt(Removal::crack))
            .toList();
  }

  static RemovedParts of(Dataset data) {
    return data.as(RemovedParts.class)
        .orElseGet(() -> read(data.require(TableData.class, "table")));
  }

  private static RemovedParts read(TableData table) {
    int age = table.column("hours", "time", "age");
    int wear = table.column(WEAR);
    int crack = table.column("crack_state", "crack", "crack state", "crackState");
    OptionalInt counts = table.find("count");
    List<Removal> parts = new ArrayList<>();
    for (int row = 0; row < table.rows().size(); row++) {
      Removal part =
          new Removal(
              StateColumns.size(table, row, age),
              StateColumns.whole(table, row, wear),
              StateColumns.whole(table, row, crack));
      String pair = "wear " + part.wear() + " with crack " + part.crack() + " is impossible: ";
      if (part.wear() > CompetingDamage.BROKEN || part.crack() > CompetingDamage.BROKEN) {
        throw StateColumns.at(table, row, pair + "states go from 0 to 3. Correct it.");
      }
      if (part.crack() == 1) {
        throw StateColumns.at(
            table,
            row,
            pair
                + "a crack is never within tolerance, so its state is 0, 2 or 3. Check that the columns are not swapped.");
      }
      if (part.wear() == CompetingDamage.BROKEN && part.crack() == CompetingDamage.BROKEN) {
        throw StateColumns.at(
            table,
            row,
            pair + "a part fails by one mechanism only. Give the other its state at that time.");
      }
      if (part.age() == 0 && part.wear() + part.crack() > 0) {
        throw StateColumns.at(table, row, pair + "a part has no damage at age 0. Correct its age.");
      }
      int count = StateColumns.count(table, row, counts);
      if (count > MOST_PARTS - parts.size()) {
        throw StateColumns.at(
            table,
            row,
            "the table may stand for at most "
                + Digits.of(MOST_PARTS)
                + " parts. Check the counts.");
      }
      parts.addAll(Collections.nCopies(count, part));
    }
    return new RemovedParts(parts);
  }

  @Override
  public String kind() {
    return "table";
  }

  @Override
  public long units() {
    return parts.size();
  }

  @Override
  public Dataset resample(RandomStream random) {
    return new RemovedParts(
        parts.stream().map(any -> parts.get(random.nextInt(parts.size()))).toList());
  }
}
