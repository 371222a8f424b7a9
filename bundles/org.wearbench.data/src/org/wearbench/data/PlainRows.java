package org.wearbench.data;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.TableData;
import org.wearbench.core.result.Cell;

/** Comma-separated rows under one header line. */
final class PlainRows {
  private PlainRows() {}

  static TableData read(DataSource source) {
    List<String> headers = new ArrayList<>();
    List<List<Cell>> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    try (CSVParser parser =
        CSVParser.parse(
            source.file().isPresent()
                ? Files.readString(source.file().get())
                : source.embedded().strip(),
            CSVFormat.DEFAULT.builder().setTrim(true).get())) {
      for (CSVRecord row : parser) {
        if (headers.isEmpty()) {
          headers.addAll(row.toList());
        } else if (!row.get(0).startsWith("#") && row.stream().anyMatch(text -> !text.isEmpty())) {
          rows.add(
              IntStream.range(0, headers.size())
                  .mapToObj(i -> cell(i < row.size() ? row.get(i) : ""))
                  .toList());
          lines.add((int) parser.getCurrentLineNumber());
        }
      }
    } catch (IOException fault) {
      throw new Problem("source", "The rows cannot be read: " + fault.getMessage());
    }
    return new TableData(headers, rows, lines.stream().mapToInt(line -> line).toArray());
  }

  static Covariates covariates(TableData table, int row, String... roles) {
    Map<String, Cell> cells = new HashMap<>();
    for (int i = 0; i < table.headers().size(); i++) {
      cells.put(table.headers().get(i), table.rows().get(row).get(i));
    }
    List.of(roles).forEach(cells::remove);
    return new Covariates(cells);
  }

  static String text(TableData table, int row, String header, String absent) {
    String text = table.find(header).isPresent() ? table.text(row, table.column(header)) : "";
    return text.isEmpty() ? absent : text;
  }

  static Map<String, List<Integer>> byUnit(TableData table) {
    int time = table.column("time");
    return IntStream.range(0, table.rows().size())
        .boxed()
        .sorted(Comparator.comparingDouble(row -> table.number(row, time)))
        .collect(Collectors.groupingBy(row -> text(table, row, "unit", "1")));
  }

  private static Cell cell(String text) {
    return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        ? Cell.of(Double.parseDouble(text))
        : Cell.of(text);
  }
}
