package org.wearbench.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Rows;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.testsupport.Studies;

/** A file that has been read as a dataset of some kind, from the text of a study. */
public record DatasetCheck(StudyView view) {
  /**
   * Embedded rows. The head holds the kind, then any attributes, and may go on with "> <column …/".
   */
  public static DatasetCheck rows(String head, String rows) {
    return new DatasetCheck(
        Studies.view(
            "<dataset id=\"data\" "
                + head(head)
                + ">\n"
                + rows.replace("&", "&amp;").replace("<", "&lt;")
                + "\n</dataset>"));
  }

  public static DatasetCheck file(String head, Path file) {
    return new DatasetCheck(
        Studies.view("<dataset id=\"data\" source=\"" + file + "\" " + head(head) + "></dataset>"));
  }

  public static DatasetCheck bytes(String head, Path folder, byte[] bytes) throws IOException {
    return file(head, Files.write(folder.resolve("data.csv"), bytes));
  }

  private static String head(String head) {
    return head.replaceFirst("^\\w+", "kind='$0'");
  }

  public <T> T as(Class<T> type) {
    return view.model("data", type);
  }

  /** The rows as the models see them, without their lines: cells joined by spaces, rows by "; ". */
  public String text() {
    Rows rows = as(Dataset.class).asRows();
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                IntStream.range(0, rows.columns().size())
                    .mapToObj(column -> show(rows.cell(row, column)))
                    .filter(cell -> !cell.isEmpty())
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  /** The paths without the names of their units, which a layout need not hold. */
  public List<String> paths() {
    return paths(as(DegradationData.class));
  }

  public static List<String> paths(DegradationData data) {
    return data.units().stream()
        .map(unit -> Arrays.toString(unit.times()) + Arrays.toString(unit.levels()))
        .sorted()
        .toList();
  }

  /** The attribute that a refusal or a warning names, or the empty text. */
  public String doubt() {
    return view.result("data").messages().stream()
        .filter(message -> message.severity() != Message.Severity.INFO)
        .map(Message::field)
        .filter(field -> !field.isEmpty())
        .findFirst()
        .orElse("");
  }

  public String said() {
    return view.result("data").messages().stream()
        .map(Message::text)
        .collect(Collectors.joining("\n"));
  }

  public DatasetCheck says(String... fragments) {
    for (String fragment : fragments) {
      assertTrue(said().contains(fragment), () -> "\"" + fragment + "\" is not in: " + said());
    }
    return this;
  }

  public DatasetCheck warns(String fragment) {
    assertTrue(
        String.join("\n", view.result("data").messages(Message.Severity.WARNING))
            .contains(fragment),
        this::said);
    return this;
  }

  public DatasetCheck gives(String expected) {
    assertEquals(expected, text(), this::said);
    return this;
  }

  public void isRefused(String... fragments) {
    assertTrue(view.result("data").failed(), () -> "it was read as " + text());
    says(fragments);
  }

  private static String show(Cell cell) {
    return cell instanceof Cell.Figure figure
        ? Digits.exact(figure.value())
        : ((Cell.Text) cell).text();
  }
}
