package org.wearbench.data;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.ResultBuilder;

/** Reads degradation data in the long layout. */
public final class DegradationReader implements DatasetKind {
  private record Row(double time, double value, int line) {}

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Degradation readings", "The level of one or more units, read over time.");
  }

  @Override
  public Dataset read(DataSource source, Run run, ResultBuilder result) {
    Map<String, List<Row>> byUnit = new HashMap<>();
    try (CSVParser parser =
        CSVParser.parse(
            source.file().isPresent()
                ? Files.readString(source.file().get())
                : source.embedded().strip(),
            CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get())) {
      for (CSVRecord row : parser) {
        byUnit
            .computeIfAbsent(row.get("unit"), unit -> new ArrayList<>())
            .add(
                new Row(
                    Double.parseDouble(row.get("time")),
                    Double.parseDouble(row.get("value")),
                    (int) parser.getCurrentLineNumber()));
      }
    } catch (IOException | IllegalArgumentException fault) {
      throw new Problem(
          "source",
          "The rows must be CSV with the columns unit, time and value: " + fault.getMessage());
    }
    List<Readings> units = new ArrayList<>();
    byUnit.forEach(
        (unit, rows) -> {
          rows.sort(Comparator.comparingDouble(Row::time));
          units.add(
              new Readings(
                  unit,
                  rows.stream().mapToDouble(Row::time).toArray(),
                  rows.stream().mapToDouble(Row::value).toArray(),
                  rows.stream().mapToInt(Row::line).toArray(),
                  Covariates.NONE));
        });
    return new DegradationData(units, Direction.RISING, "");
  }
}
