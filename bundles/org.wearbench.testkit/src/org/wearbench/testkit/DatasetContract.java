package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.Rows;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.ResultBuilder;

/**
 * The contract of a reader of data.
 *
 * @since 1.0
 */
public abstract class DatasetContract extends KindContract<DatasetKind> {
  /** Some good rows. */
  protected abstract String rows();

  /**
   * A file gives the same data as its rows embedded in a study, which an export for review relies
   * on.
   */
  @Test
  public void readsAFileAsItsEmbeddedRows() throws IOException {
    Path file = Files.writeString(Files.createTempFile("rows", ".csv"), rows());
    try {
      DataSource source = source(Optional.of(file), "");
      Dataset direct = read(source);
      Dataset embedded = read(source(Optional.empty(), kind().embed(source, run(1))));
      assertEquals(direct.kind(), embedded.kind());
      assertEquals(cells(direct), cells(embedded));
    } finally {
      Files.delete(file);
    }
  }

  /** A missing file, or one without rows, is a problem that the user can mend. */
  @Test
  public void refusesWhatItCannotRead() {
    assertThrows(
        Problem.class, () -> read(source(Optional.of(Path.of("no such folder", "rows.csv")), "")));
    assertThrows(Problem.class, () -> read(source(Optional.empty(), "\n")));
  }

  private static List<List<Cell>> cells(Dataset data) {
    Rows rows = data.asRows();
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                IntStream.range(0, rows.columns().size())
                    .mapToObj(column -> rows.cell(row, column))
                    .toList())
        .toList();
  }

  private DataSource source(Optional<Path> file, String embedded) {
    return new DataSource(file, embedded, settings().given(), List.of());
  }

  private Dataset read(DataSource source) {
    return kind().read(source, run(1), new ResultBuilder(Units.NONE));
  }
}
