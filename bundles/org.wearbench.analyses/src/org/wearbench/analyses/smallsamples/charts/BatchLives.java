package org.wearbench.analyses.smallsamples.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.analyses.smallsamples.LifeColumn;
import org.wearbench.analyses.smallsamples.LifeColumn.Life;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Values;

/**
 * The lives to which a chart is applied, each list in order of length. Either may be absent from a
 * study that only designs a chart.
 */
record BatchLives(List<Life> reference, Map<String, List<Life>> byName) {
  private static final Comparator<Life> BY_LENGTH =
      Comparator.comparingDouble(Life::length).thenComparing(life -> !life.failed());
  static final int MOST_LIVES = 100_000;

  static BatchLives of(AnalysisTask task) {
    List<Life> reference =
        task.values()
            .optionalText("reference")
            .map(id -> lives(task.study().model(id, Dataset.class)))
            .orElse(List.of());
    Map<String, List<Life>> byName =
        new TreeMap<>(
            Comparator.comparing(BatchLives::padded).thenComparing(Comparator.naturalOrder()));
    if (task.dataset().isPresent()) {
      if (reference.isEmpty()) {
        throw new Problem(
            "reference",
            "Batches are judged against a reference sample. Name its dataset in the parameter reference.");
      }
      TableData table = task.data().require(TableData.class, "table");
      int column = table.column("batch", "lot", "sample", "group");
      List<Life> lives = LifeColumn.of(table);
      IntStream.range(0, lives.size())
          .forEach(
              row ->
                  byName
                      .computeIfAbsent(table.text(row, column), name -> new ArrayList<>())
                      .add(lives.get(row)));
      byName.values().forEach(batch -> batch.sort(BY_LENGTH));
    }
    return new BatchLives(reference.stream().sorted(BY_LENGTH).toList(), byName);
  }

  /** The sizes, from the data or else from the parameters. */
  SampleSizes sizes(Values values) {
    int batch = byName.values().stream().findFirst().map(List::size).orElse(0);
    byName.forEach(
        (name, lives) -> {
          if (lives.size() != batch) {
            throw new Problem(
                "dataset",
                "Batch \""
                    + name
                    + "\" has "
                    + lives.size()
                    + " lives and the first has "
                    + batch
                    + ". A chart is designed for one size: give each size a chart of its own.");
          }
        });
    return new SampleSizes(
        size(values, "referenceSize", reference.size()), size(values, "batchSize", batch));
  }

  /**
   * Refuses a life that was stopped before the reference life of this rank had ended; with no rank,
   * any that was stopped.
   */
  void requireKnownUpTo(OptionalInt rank) {
    double horizon =
        rank.isPresent() && !reference.isEmpty()
            ? reference.get(rank.getAsInt() - 1).length()
            : Double.POSITIVE_INFINITY;
    Stream.concat(
            reference.stream().limit(rank.orElse(reference.size())),
            all().filter(life -> life.length() < horizon))
        .filter(life -> !life.failed())
        .findFirst()
        .ifPresent(
            life -> {
              throw new Problem(
                  "dataset",
                  "The unit on line "
                      + life.line()
                      + " was stopped at "
                      + Digits.of(life.length())
                      + ", too early to rank it. "
                      + (rank.isPresent()
                          ? "Lower rank, so that the test ends sooner."
                          : "This chart needs complete lives; a precedence chart does not."));
            });
  }

  /** For each batch, the number of reference lives below each of its lives. */
  Map<String, int[]> ranked() {
    double[] lengths = lengths();
    Map<String, int[]> ranked = new LinkedHashMap<>();
    byName.forEach(
        (name, lives) ->
            ranked.put(
                name,
                lives.stream()
                    .mapToInt(
                        life ->
                            SampleSizes.below(
                                lengths,
                                life.failed() ? life.length() : Math.nextUp(life.length())))
                    .toArray()));
    return ranked;
  }

  /** The number of failures in batches that equal a reference life. */
  long ties() {
    double[] lengths = lengths();
    return all()
        .filter(life -> life.failed() && Arrays.binarySearch(lengths, life.length()) >= 0)
        .count();
  }

  private Stream<Life> all() {
    return byName.values().stream().flatMap(List::stream);
  }

  private double[] lengths() {
    return reference.stream().mapToDouble(Life::length).toArray();
  }

  private static int size(Values values, String name, int found) {
    if (found == 0 && !values.has(name)) {
      throw new Problem(
          name, "Without data, " + name + " needs a value. Give it one, or name the data.");
    }
    if (found > 0 && values.has(name) && values.integer(name) != found) {
      throw new Problem(
          name,
          name
              + " is "
              + values.integer(name)
              + ", but the data have "
              + found
              + " lives. Leave it out.");
    }
    return found > 0 ? found : values.integer(name);
  }

  private static List<Life> lives(Dataset data) {
    return data.as(LifetimeData.class)
        .map(
            lifetimes ->
                lifetimes.lives().stream()
                    .flatMap(
                        life -> {
                          if (life.failed() && !life.exact()
                              || life.entry() > 0
                              || life.count() > MOST_LIVES) {
                            throw new Problem(
                                "reference",
                                "Line "
                                    + life.line()
                                    + ": a reference sample takes at most "
                                    + Digits.of(MOST_LIVES)
                                    + " lives, observed from new and dated exactly. Remove the row.");
                          }
                          return Collections.nCopies(
                              (int) life.count(),
                              new Life(life.lower(), life.failed(), life.line()))
                              .stream();
                        })
                    .toList())
        .orElseGet(() -> LifeColumn.of(data.require(TableData.class, "table")));
  }

  /** A name whose numbers sort by value: lot 9 before lot 10. */
  private static String padded(String name) {
    return Pattern.compile("\\d+")
        .matcher(name)
        .replaceAll(number -> (char) ('0' + number.group().length()) + number.group());
  }
}
