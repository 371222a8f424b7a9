package org.wearbench.data.layouts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Simulated data of one kind, written in a random layout under random headers, with what a right
 * reading must find.
 */
final class RandomTable {
  /** How many kinds and layouts it can write. */
  static final int FORMS = 12;

  private static final String[] AGES = {
    "Hours", "Time", "Age (h)", "Cycles", "Days", "km", "Temps", "t", "Miles"
  };
  private static final String[] UNITS = {
    "Unit", "ID", "Serial", "Machine", "Asset", "Pump", "Truck No", "System ID", "Rig"
  };
  private static final String[] GROUPS = {
    "Supplier", "Batch", "Design", "Site", "Material", "Vendor Number", "Config"
  };
  private static final String[] LEVELS = {
    "Wear", "Depth (mm)", "Value", "Microns", "Gap", "Power drop (dB)", "X"
  };

  private final Random random;
  private final Map<String, List<String>> columns = new LinkedHashMap<>();
  private final Map<String, Double> values = new TreeMap<>();
  private final String reading;
  private boolean headed = true;

  RandomTable(int seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    reading =
        switch (seed % FORMS) {
          case 0 -> lives();
          case 1 -> intervals();
          case 2 -> log();
          case 3 -> workOrders();
          case 4 -> readings();
          case 5 -> wideReadings();
          case 6 -> inspected();
          case 7 -> totals();
          case 8 -> samples();
          case 9 -> rowsOfAges();
          case 10 -> warranty();
          default -> destructive();
        };
  }

  /** Words of the account that a right reading gives. */
  String reading() {
    return reading;
  }

  /** The totals of a right reading; "oldest" is the greatest age. */
  Map<String, Double> values() {
    return values;
  }

  String text() {
    String separator = pick(",", ";", "\t");
    int rows = columns.values().stream().mapToInt(List::size).max().orElse(0);
    return (headed ? String.join(separator, columns.keySet()) + "\n" : "")
        + IntStream.range(0, rows)
            .mapToObj(
                row ->
                    columns.values().stream()
                            .map(cells -> row < cells.size() ? cells.get(row) : "")
                            .collect(Collectors.joining(separator))
                        + "\n")
            .collect(Collectors.joining());
  }

  private String lives() {
    String age =
        random.nextInt(4) == 0 ? pick("Life", "Time to failure", "Cycles to failure") : pick(AGES);
    String status = pick("Status", "Event", "Failed", "Outcome");
    List<String> codes = List.of(pick("1 0", "F S", "Failed Censored", "Fail Suspend").split(" "));
    boolean censored = random.nextBoolean();
    for (int row = 0, rows = between(8, 40); row < rows; row++) {
      boolean failed = !censored || row == 0 || random.nextInt(3) > 0;
      put(age, aged(life()));
      if (censored) {
        put(status, codes.get(failed ? 0 : 1));
      }
      count(1, failed ? 1 : 0);
    }
    extra(pick("Serial", "Specimen", "ID"), row -> "S" + (row + 1));
    extra(pick(GROUPS), row -> pick("G1", "G2", "G3"));
    extra("Temperature (C)", row -> pick("60", "80", "100"));
    return shuffled("lifetimes, with a row for each");
  }

  private String intervals() {
    String[] names =
        pick("Start,End", "Lower,Upper", "From,To", "L,U", "Left,Right", "Hours Lower,Hours Upper")
            .split(",");
    String count = pick("Frequency", "Count", "Freq", "Qty");
    int step = 50 * between(1, 10);
    for (int row = 0, last = between(3, 8); row <= last; row++) {
      int units = between(3, 20);
      put(names[0], row == 0 ? pick("*", "0") : row * step);
      put(names[1], row == last ? pick("*", "inf", "") : aged((row + 1) * step));
      put(count, units);
      count(units, row == last ? 0 : units);
    }
    return "lifetimes, with a row for each";
  }

  private String log() {
    String[] names = {pick(UNITS), pick(AGES), pick("Event", "Status", "Type")};
    String[] codes = pick("failure end", "Repair End", "1 0", "F S").split(" ");
    boolean ended = random.nextInt(4) > 0;
    for (int unit = 0, units = between(3, 9); unit < units; unit++) {
      int failures = between(2, 5);
      for (int event = 0, age = 0; event < failures + (ended ? 1 : 0); event++) {
        age += life();
        put(names[0], "U" + unit);
        put(names[1], aged(age));
        if (ended) {
          put(names[2], codes[event < failures ? 0 : 1]);
        }
      }
      count(1, failures);
    }
    return shuffled("a repair log");
  }

  private String workOrders() {
    String[] names = {
      pick(UNITS),
      pick("Date", "Start date", "Created on", "Completed"),
      pick("Type", "Work type", "Order type")
    };
    for (int unit = 0, units = between(3, 7); unit < units; unit++) {
      int failures = 0;
      for (int order = 0, day = 0, orders = between(3, 8); order < orders; order++) {
        boolean failed = order == 0 || order > 1 && random.nextBoolean();
        day += between(5, 200);
        put(names[0], "U" + unit);
        put(names[1], LocalDate.of(2020, 1, 1).plusDays(aged(day)));
        put(names[2], failed ? "Corrective" : "Preventive");
        failures += failed ? 1 : 0;
      }
      count(1, failures);
    }
    extra("Order", row -> 4000 + row);
    extra(pick("Labor hours", "Hours", "Downtime (h)"), row -> between(1, 40) / 2.0);
    return shuffled("a repair log");
  }

  private String readings() {
    String[] names = {pick(UNITS), pick(AGES), pick(LEVELS)};
    int times = between(4, 12);
    int jitter = random.nextBoolean() ? 1 : 40;
    for (int unit = 0, units = between(2, 8); unit < units; unit++) {
      for (int time = 0; time < times; time++) {
        put(names[0], "U" + unit);
        put(names[1], aged(100 * time + random.nextInt(jitter)));
        put(names[2], level(time));
      }
      add("units", 1);
      add("rows", times);
    }
    extra("Temperature (C)", row -> 60 + 20 * (row / times % 2));
    return shuffled("readings of wear");
  }

  private String wideReadings() {
    String age = pick(AGES);
    String stem = pick("Unit ", "U", "Specimen ");
    int units = between(2, 8);
    int times = between(4, 10);
    boolean byRow = random.nextBoolean();
    for (int time = 0; time < times; time++) {
      if (!byRow) {
        put(age, 100 * time);
      }
      for (int unit = 1; unit <= units; unit++) {
        if (byRow && time == 0) {
          put("Unit", stem + unit);
        }
        put(byRow ? String.valueOf(100 * time) : stem + unit, level(time));
      }
    }
    aged(100 * (times - 1));
    add("units", units);
    add("readings", units * times);
    return "readings of wear";
  }

  private String inspected() {
    String[] names = {
      pick(AGES),
      pick("Inspected", "Number inspected", "Tested", "Sample size", "N"),
      pick("Failed", "Number failed", "Cracked", "Failures")
    };
    for (int row = 1, rows = between(4, 9); row <= rows; row++) {
      int units = between(30, 60);
      int failed = 2 * row + random.nextInt(3);
      put(names[0], aged(400 * row));
      put(names[1], units);
      put(names[2], failed);
      count(units, failed);
    }
    return shuffled("inspected once");
  }

  private String totals() {
    String[] names = {
      pick("Model", "Site", "Fleet", "Component"),
      pick("Total hours", "Operating hours", "Exposure", "Unit days", "Hours"),
      pick("Failures", "Number of failures")
    };
    for (int row = 0, rows = between(3, 9); row < rows; row++) {
      int hours = 100 * life();
      int failed = between(3, 30);
      put(names[0], "M" + row);
      put(names[1], hours);
      put(names[2], failed);
      add("exposure", hours);
      add("failures", failed);
    }
    return shuffled("totals of running time");
  }

  private String samples() {
    String stem = pick("Sample ", "Supplier ", "Temp", "Design ");
    boolean censored = random.nextBoolean();
    for (int sample = 1, samples = between(2, 4); sample <= samples; sample++) {
      for (int row = 0, rows = between(6, 12); row < rows; row++) {
        boolean failed = !censored || random.nextInt(3) > 0;
        put(stem + sample, aged(life()));
        if (censored) {
          put("Status " + sample, failed ? "F" : "C");
        }
        count(1, failed ? 1 : 0);
      }
    }
    return "for each sample";
  }

  private String rowsOfAges() {
    boolean named = random.nextBoolean();
    headed = named && random.nextBoolean();
    for (int unit = 0, units = between(5, 10); unit < units; unit++) {
      int failures = unit == 0 ? 4 : unit == 1 ? 1 : between(0, 4);
      if (named) {
        put("System", "U" + unit);
      }
      for (int event = 0, age = 0; event < 5; event++) {
        age += life();
        put("Event " + (event + 1), event <= failures ? aged(age) : "");
      }
      count(1, failures);
    }
    return "a row of ages for each system";
  }

  private String warranty() {
    String[] names = {
      pick("Ship month", "Month", "Period"), pick("Shipped", "Sales", "Quantity", "Units sold")
    };
    int months = between(3, 7);
    for (int row = 1; row <= months; row++) {
      int shipped = between(300, 900);
      put(names[0], "2023-0" + row);
      put(names[1], shipped);
      count(shipped, 0);
      for (int month = 2; month <= months + 1; month++) {
        int returned = month > row ? between(1, 9) : 0;
        put("2023-0" + month, month > row ? returned : "");
        count(0, returned);
      }
    }
    aged(months);
    return "a warranty table";
  }

  private String destructive() {
    String[] names = {
      pick("Weeks", "Hours", "Age (days)", "Time"),
      pick("Strength", "Newtons", "Response", "Voltage (kV)", "Elongation (%)")
    };
    int replicates = between(3, 6);
    for (int row = 0; row < 4 * replicates; row++) {
      put(names[0], 2 << row / replicates);
      put(names[1], between(8000, 9000) / 100.0 - 8 * (row / replicates));
      add("specimens", 1);
    }
    extra("Specimen", row -> "S" + row);
    extra("DegreesC", row -> row % 2 == 0 ? 50 : 70);
    return shuffled("a destructive test");
  }

  /** Adds columns that any table may have, and puts all in a random order. */
  private String shuffled(String account) {
    extra(pick("Notes", "Comment", "Description"), row -> pick("checked", "see report", "noise"));
    extra(pick("Cost", "Price (EUR)"), row -> between(1000, 90_000) / 100.0);
    List<String> order = new ArrayList<>(columns.keySet());
    Collections.shuffle(order, random);
    order.forEach(header -> columns.put(header, Objects.requireNonNull(columns.remove(header))));
    return account;
  }

  private void extra(String header, IntFunction<Object> cell) {
    if (random.nextInt(3) == 0 && !columns.containsKey(header)) {
      IntStream.range(0, columns.values().iterator().next().size())
          .forEach(row -> put(header, cell.apply(row)));
    }
  }

  private void put(String header, Object cell) {
    columns
        .computeIfAbsent(header, key -> new ArrayList<>())
        .add(
            cell instanceof Double number
                ? String.format(Locale.ROOT, "%.2f", number)
                : cell.toString());
  }

  private void count(int units, int failures) {
    add("units", units);
    add("failures", failures);
  }

  private void add(String name, double amount) {
    values.put(name, values.getOrDefault(name, 0.0) + amount);
  }

  private int aged(int age) {
    values.put("oldest", Math.max(age, values.getOrDefault("oldest", 0.0)));
    return age;
  }

  private int life() {
    return 1 + (int) (700 * Math.sqrt(random.nextExponential()));
  }

  private double level(int time) {
    return time + random.nextDouble();
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
