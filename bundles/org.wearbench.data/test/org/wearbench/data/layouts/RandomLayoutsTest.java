package org.wearbench.data.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.Monitor;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.firststudy.FirstStudy;

/**
 * Each kind of data, in random layouts, is read rightly or asked about, and never misread. One of
 * the answers to each question must lead to the right reading. The property wearbench.tables sets
 * the number of tables.
 */
class RandomLayoutsTest {
  private static final int TABLES = Integer.getInteger("wearbench.tables", 10 * RandomTable.FORMS);

  @TempDir Path folder;

  private final FirstStudy first = new FirstStudy(Catalogues.installed(), Monitor.SILENT);

  @Test
  void aTableIsReadRightlyOrAskedAbout() throws IOException {
    List<String> faults = new ArrayList<>();
    int asked = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      RandomTable table = new RandomTable(seed);
      String text = table.text();
      FirstStudy.Request request =
          FirstStudy.Request.of(
              folder.resolve("a.study"), Files.writeString(folder.resolve(seed + ".csv"), text));
      String where = "seed " + seed + ": " + text.lines().limit(2).toList() + " ";
      try {
        FirstStudy.Preview preview = first.preview(request);
        asked += preview.choices().isEmpty() ? 0 : 1;
        if (!leadsToTheTruth(table, request, preview)) {
          faults.add(
              where + preview.result().messages().stream().limit(1).map(Message::text).toList());
        }
      } catch (RuntimeException crash) {
        faults.add(where + crash + Stream.of(crash.getStackTrace()).limit(4).toList());
      }
    }
    faults.forEach(System.out::println);
    System.out.println(TABLES + " tables, " + asked + " questions, " + faults.size() + " misread");
    assertEquals(0, faults.size(), () -> faults.get(0));
    assertTrue(5 * asked < TABLES, "too many questions: " + asked);
  }

  private boolean leadsToTheTruth(
      RandomTable table, FirstStudy.Request request, FirstStudy.Preview preview) {
    if (preview.result().messages().stream()
            .anyMatch(message -> message.field().equals("startDate"))
        && !request.reading().containsKey("startDate")) {
      return follow(table, request, Instructions.of("startDate", "2020-01-01"));
    }
    return preview.choices().isEmpty()
        ? isRight(table, preview.result())
        : preview.choices().stream().anyMatch(choice -> follow(table, request, choice.answer()));
  }

  private boolean follow(RandomTable table, FirstStudy.Request request, Instructions answer) {
    Instructions all = new Instructions(request.reading(), request.columns()).plus(answer);
    FirstStudy.Request next = request.withReading(all.attributes()).withColumns(all.columns());
    return !next.equals(request) && leadsToTheTruth(table, next, first.preview(next));
  }

  private static boolean isRight(RandomTable table, Result result) {
    double oldest =
        result.charts().stream()
            .flatMap(chart -> chart.layers().stream())
            .flatMapToDouble(
                layer ->
                    layer instanceof Layer.Series series
                        ? Arrays.stream(series.x())
                        : DoubleStream.empty())
            .max()
            .orElse(0);
    return result.messages(Message.Severity.INFO).stream()
            .anyMatch(
                text -> text.startsWith("The file is read as") && text.contains(table.reading()))
        && table.values().entrySet().stream()
            .allMatch(
                total ->
                    total
                        .getValue()
                        .equals(
                            total.getKey().equals("oldest")
                                ? oldest
                                : result
                                    .value(total.getKey())
                                    .map(Quantity::value)
                                    .orElse(Double.NaN)));
  }
}
