package org.wearbench.core.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.kind.Values;

/**
 * Where a dataset's rows are, and how the study says to read them.
 *
 * @param file the data file; empty when the rows are embedded
 * @param embedded the rows written in the study
 * @since 1.0
 */
public record DataSource(
    Optional<Path> file, String embedded, Values options, List<ColumnRole> columns) {
  /** The size of the largest data file that is read. */
  public static final long MOST_BYTES = 2_000_000_000L;

  /** A column named by the study, and what it holds. */
  public record ColumnRole(String role, String name) {}

  /** Copies the list. */
  public DataSource {
    columns = List.copyOf(columns);
  }
}
