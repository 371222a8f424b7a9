package org.wearbench.data.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/**
 * Columns of ages side by side, as Minitab keeps samples. Each may be followed by its statuses and
 * its counts.
 *
 * @param samples in the order of the file
 */
public record AgeColumns(Sheet sheet, List<Sample> samples) {
  private static final int MOST_COLUMNS = 1000;

  /** The places of one sample's columns. */
  public record Sample(int ages, Optional<Integer> statuses, Optional<Integer> counts) {}

  /** The samples, if there are several and the table holds nothing else. */
  public static Optional<AgeColumns> of(Sheet sheet) {
    if (sheet.width() > MOST_COLUMNS) {
      return Optional.empty();
    }
    List<Integer> columns =
        sheet.columns().filter(column -> !sheet.profile(column).isEmpty()).boxed().toList();
    List<Sample> samples = new ArrayList<>();
    for (int i = !columns.isEmpty() && sheet.profile(columns.get(0)).isRowNumbers() ? 1 : 0;
        i < columns.size();
        i++) {
      int ages = columns.get(i);
      ColumnProfile profile = sheet.profile(ages);
      if (!profile.isNumeric() || profile.isStatus() || profile.known().anyMatch(age -> age < 0)) {
        return Optional.empty();
      }
      Optional<Integer> statuses = Optional.empty();
      Optional<Integer> counts = Optional.empty();
      while (i + 1 < columns.size()) {
        int next = columns.get(i + 1);
        if (counts.isEmpty()
            && Patterns.isHeadedAs(sheet, next, Role.COUNT)
            && sheet.profile(next).isWhole()) {
          counts = Optional.of(next);
        } else if (statuses.isEmpty() && sheet.profile(next).isStatus()) {
          statuses = Optional.of(next);
        } else {
          break;
        }
        i++;
      }
      samples.add(new Sample(ages, statuses, counts));
    }
    return samples.size() > 1 ? Optional.of(new AgeColumns(sheet, samples)) : Optional.empty();
  }

  /** The columns of the ages. */
  public List<Integer> ages() {
    return samples.stream().map(Sample::ages).toList();
  }

  /** Like columns that need not end together, and of which none is the time of the others. */
  public void weigh(Evidence evidence) {
    List<Integer> ages = ages();
    List<ColumnProfile> profiles = ages.stream().map(sheet::profile).toList();
    boolean packed =
        profiles.stream()
            .allMatch(
                profile ->
                    profile.cells().subList(0, profile.filled()).stream()
                        .noneMatch(Cells::isMissing));
    boolean numbered = Patterns.areNumbered(sheet, ages);
    long timed =
        ages.stream().filter(column -> sheet.header(column).strength(Role.TIME) > 0).count();
    boolean schedule =
        Patterns.isScheduled(profiles.get(0).values())
            && !profiles.stream().allMatch(profile -> Patterns.isScheduled(profile.values()));
    evidence
        .plus(
            samples.stream().allMatch(sample -> sample.statuses().isPresent()),
            8,
            "each column of ages has its own statuses")
        .plus(
            packed && profiles.stream().map(ColumnProfile::filled).distinct().count() > 1,
            3,
            "the columns differ in length")
        .plus(numbered, 4, "the headers name like samples")
        .plus(true, 1, "the columns hold numbers of like size")
        .minus(!Patterns.areAlike(sheet, ages), numbered ? 1 : 4)
        .minus(!packed, 3)
        .minus(ages.stream().map(sheet::header).anyMatch(Topic.MONEY::isIn), 12)
        .minus(
            schedule
                || profiles.stream().anyMatch(profile -> profile.known().anyMatch(age -> age == 0)),
            5)
        .minus(!numbered && timed > 0 && timed < ages.size(), 6)
        .minus(
            !numbered
                && ages.stream()
                    .anyMatch(
                        column ->
                            sheet.header(column).isKnown()
                                && !Patterns.isHeadedAs(sheet, column, Role.TIME, Role.UNIT)),
            7)
        .minus(
            samples.stream().map(sample -> sample.statuses().isPresent()).distinct().count() > 1, 4)
        .minus(profiles.stream().anyMatch(Patterns::isOnLevels), 3);
  }

  /**
   * Turns the columns into a row for each age, with the name of its column under a header of its
   * own.
   */
  public void stack(String sentence, String label) {
    Optional<Integer> status =
        samples.stream().flatMap(sample -> sample.statuses().stream()).findFirst();
    boolean counted = samples.stream().anyMatch(sample -> sample.counts().isPresent());
    List<String> units =
        ages().stream().map(column -> sheet.header(column).timeUnit()).distinct().toList();
    if (units.stream().filter(unit -> UnitOfTime.named(unit).isPresent()).count() > 1) {
      throw new Problem("source", "The columns give ages in several units. Write them all in one.");
    }
    List<String> names = names();
    List<String> headers =
        new ArrayList<>(
            List.of(label, SideBySide.withUnit("time", units.size() == 1 ? units.get(0) : "")));
    status.ifPresent(
        column -> headers.add(sheet.isHeaded() ? sheet.header(column).text() : "flag"));
    if (counted) {
      headers.add("count");
    }
    sheet.stack(
        sentence,
        headers.toArray(String[]::new),
        (row, records) -> {
          for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            String age = SideBySide.datum(sheet, row, sample.ages());
            List<String> cells = new ArrayList<>(List.of(names.get(i), age));
            status.ifPresent(any -> cells.add(sample.statuses().map(row::cell).orElse("failed")));
            if (counted) {
              cells.add(sample.counts().map(row::cell).orElse("1"));
            }
            if (!Cells.isMissing(age)) {
              records.accept(cells.toArray(String[]::new));
            }
          }
        });
  }

  /** The name of each sample: its header, where that is its own. */
  public List<String> names() {
    List<String> texts = ages().stream().map(column -> sheet.header(column).text()).toList();
    return IntStream.range(0, texts.size())
        .mapToObj(
            i ->
                texts.get(i).isEmpty() || Collections.frequency(texts, texts.get(i)) > 1
                    ? "Column " + (samples.get(i).ages() + 1)
                    : texts.get(i))
        .toList();
  }
}
