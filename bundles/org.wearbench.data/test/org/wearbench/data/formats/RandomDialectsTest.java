package org.wearbench.data.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Values;
import org.wearbench.data.DatasetCheck;
import org.wearbench.engine.Catalogues;
import org.wearbench.numerics.RandomStream;

/**
 * Random tables in random dialects read back exactly, at once or after the attribute that a message
 * names is set.
 */
class RandomDialectsTest {
  private static final int TABLES = Integer.getInteger("wearbench.cases", 200);

  @TempDir Path folder;

  private int doubts;

  @Test
  void readings() {
    forEachSeed(this::readings);
  }

  @Test
  void lifetimes() {
    forEachSeed(this::lifetimes);
  }

  private void forEachSeed(ThrowingConsumer<Random> check) {
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < TABLES; seed++) {
      try {
        check.accept(new Random(RandomStream.derive(1, seed)));
      } catch (Throwable fault) {
        faults.add("seed " + seed + ": " + fault.getMessage());
      }
    }
    assertEquals("", String.join("\n", faults));
    assertTrue(doubts < TABLES / 10, doubts + " tables needed an attribute");
  }

  private void readings(Random random) throws IOException {
    Dialect dialect = new Dialect(random);
    String layout = dialect.pick("long", "long", "unit-columns", "unit-rows");
    int units = 2 + random.nextInt(5);
    int first = random.nextInt(2);
    double step = new double[] {0.5, 1, 24, 250, 1000}[random.nextInt(5)];
    double[] times =
        IntStream.range(first, 5 + random.nextInt(8)).mapToDouble(i -> i * step).toArray();
    double scale = Math.pow(10, 1 + random.nextInt(4));
    double[][] levels = new double[units][times.length];
    for (double[] path : levels) {
      for (int i = 0, sum = 0; i < times.length; i++) {
        sum += times[i] == 0 ? 0 : 100 + random.nextInt(900);
        path[i] = i > 1 && random.nextInt(30) == 0 ? Double.NaN : sum / scale;
      }
    }
    String prefix = dialect.pick("", "U", "P-10");
    List<String> names = IntStream.rangeClosed(1, units).mapToObj(unit -> prefix + unit).toList();
    DoubleFunction<String> cell =
        value -> Double.isNaN(value) ? dialect.missing() : dialect.number(value);
    String unit =
        dialect.cased(
            dialect.pick("Unit", "Specimen", "Éprouvette", "Serial number", "ID", "Laser"));
    String time =
        dialect.cased(
            dialect.pick("Time", "Hours", "Temps (h)", "t", "Durée", "Age [h]", "time_h"));
    List<List<String>> rows = new ArrayList<>();
    List<String> header;
    if (layout.equals("long")) {
      header =
          List.of(
              unit,
              time,
              dialect.cased(dialect.pick("Value", "Length (mm)", "Usure", "Crack size", "Abrieb")));
      for (int i = 0; i < units * times.length; i++) {
        rows.add(
            List.of(
                names.get(i % units),
                cell.apply(times[i / units]),
                cell.apply(levels[i % units][i / units])));
      }
    } else if (layout.equals("unit-columns")) {
      header = row(time, names.stream());
      IntStream.range(0, times.length)
          .forEach(
              i ->
                  rows.add(
                      row(
                          cell.apply(times[i]),
                          Stream.of(levels).map(path -> cell.apply(path[i])))));
    } else {
      header = row(unit, Arrays.stream(times).mapToObj(cell));
      IntStream.range(0, units)
          .forEach(i -> rows.add(row(names.get(i), Arrays.stream(levels[i]).mapToObj(cell))));
    }
    if (random.nextBoolean()) {
      Collections.shuffle(rows, random);
    }
    boolean headed = layout.equals("unit-rows") || random.nextInt(5) > 0;
    byte[] file = dialect.save(headed ? header : List.of(), rows);
    List<String> expected = Stream.of(levels).map(path -> path(times, path)).sorted().toList();
    check(
        "degradation",
        file,
        Map.of("decimal", dialect.decimal(), "layout", layout),
        read -> assertEquals(expected, read.paths()));
  }

  private void lifetimes(Random random) throws IOException {
    Dialect dialect = new Dialect(random);
    String[] codes =
        dialect
            .pick(
                "1 0",
                "true false",
                "Failed Censored",
                "F S",
                "Défaillant Censuré",
                "failed suspended")
            .split(" ");
    boolean counted = random.nextInt(3) == 0;
    boolean entered = random.nextInt(4) == 0;
    double scale = Math.pow(10, random.nextInt(4));
    List<Integer> columns =
        new ArrayList<>(
            IntStream.range(0, 4)
                .filter(i -> i < 2 || (i == 2 ? counted : entered))
                .boxed()
                .toList());
    Collections.shuffle(columns, random);
    List<List<String>> rows = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int i = 4 + random.nextInt(20); i > 0; i--) {
      int age = 10 + random.nextInt(20_000);
      double entry = entered ? random.nextInt(age) / scale : 0;
      boolean failed = random.nextBoolean();
      int count = counted ? 1 + random.nextInt(30) : 1;
      List<String> cells =
          List.of(
              dialect.number(age / scale),
              dialect.cased(codes[failed ? 0 : 1]),
              dialect.number(count),
              dialect.number(entry));
      rows.add(columns.stream().map(cells::get).toList());
      expected.add(age / scale + " " + failed + " " + count + " " + entry);
    }
    List<String> names =
        List.of(
            dialect.pick("Time", "Hours", "Life (h)", "Durée de vie", "Time to failure"),
            dialect.pick("Event", "Status", "État"),
            dialect.pick("Count", "Qty", "Nombre"),
            dialect.pick("Entry", "Entry age"));
    boolean headed = columns.size() > 2 || random.nextInt(3) > 0;
    byte[] file =
        dialect.save(
            headed ? columns.stream().map(names::get).map(dialect::cased).toList() : List.of(),
            rows);
    Collections.sort(expected);
    check(
        "lifetimes",
        file,
        Map.of("decimal", dialect.decimal()),
        read ->
            assertEquals(
                expected,
                read.as(LifetimeData.class).lives().stream()
                    .map(
                        life ->
                            life.lower()
                                + " "
                                + life.failed()
                                + " "
                                + life.count()
                                + " "
                                + life.entry())
                    .sorted()
                    .toList()));
  }

  /** The same must hold once the rows are embedded, as an export does it. */
  private void check(
      String kind, byte[] bytes, Map<String, String> answers, Consumer<DatasetCheck> expectation)
      throws IOException {
    String head = kind;
    Values options = Values.NONE;
    DatasetCheck read = DatasetCheck.bytes(head, folder, bytes);
    while (answers.containsKey(read.doubt()) && !options.has(read.doubt())) {
      doubts++;
      head += " " + read.doubt() + "='" + answers.get(read.doubt()) + "'";
      options = options.with(read.doubt(), answers.get(read.doubt()));
      read = DatasetCheck.bytes(head, folder, bytes);
    }
    Catalogue catalogue = Catalogues.installed();
    String rows =
        catalogue
            .get(ExtensionPoint.DATASETS, kind)
            .kind()
            .embed(
                new DataSource(Optional.of(folder.resolve("data.csv")), "", options, List.of()),
                new Run(1, 1, catalogue, Monitor.SILENT));
    try {
      expectation.accept(read);
      expectation.accept(DatasetCheck.rows(head, rows));
    } catch (AssertionError | Problem fault) {
      fail(head + "\n" + rows + read.said() + "\n" + fault.getMessage());
    }
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static String path(double[] times, double[] levels) {
    int[] known = IntStream.range(0, times.length).filter(i -> !Double.isNaN(levels[i])).toArray();
    return Arrays.toString(Arrays.stream(known).mapToDouble(i -> times[i]).toArray())
        + Arrays.toString(Arrays.stream(known).mapToDouble(i -> levels[i]).toArray());
  }
}
