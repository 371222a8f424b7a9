package org.wearbench.core.data;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.result.ResultBuilder;

/**
 * Reads one kind of data. Its parameters are written as attributes of the dataset element.
 *
 * @since 1.0
 */
public interface DatasetKind extends Kind {
  /**
   * Reads the data, and says in the result how they were read.
   *
   * @throws Problem naming the line and column at fault
   */
  Dataset read(DataSource source, Run run, ResultBuilder result);

  /**
   * Looks at the first rows, so that a new study can choose its kind. Without this, the kind is
   * used only where it is named.
   *
   * @throws Problem if the file cannot be opened
   */
  default Optional<Glance> glance(DataSource source, Run run) {
    return Optional.empty();
  }

  /** What a first study of these data, which this kind has read, should hold. */
  default Starter starter(Dataset data) {
    return Starter.NONE;
  }

  /**
   * The same, for a kind that takes the conditions in service or the file's headers into account.
   *
   * @throws Problem if a condition does not suit the data
   * @since 1.1
   */
  default Starter starter(Starter.Request request) {
    return starter(request.data());
  }

  /**
   * The rows as text that reads, when embedded in a study, as the file does. By default the file is
   * taken as UTF-8 text.
   *
   * @throws Problem if they cannot be embedded
   */
  default String embed(DataSource source, Run run) {
    try {
      return source.file().isPresent() ? Files.readString(source.file().get()) : source.embedded();
    } catch (IOException fault) {
      throw new Problem(
          "source",
          "The data file cannot be read as UTF-8 text, so it cannot be embedded. Send it beside the"
              + " study.");
    }
  }

  /**
   * The rows for a copy that is sent for review, without what the study does not use. By default
   * they are all those of {@link #embed}. The caller proves that they read as the file does.
   *
   * @param wanted whether a column that is read as a covariate must stay, by its header
   * @throws Problem if they cannot be embedded
   * @since 1.1
   */
  default Embedding embedding(DataSource source, Units units, Predicate<String> wanted, Run run) {
    return new Embedding(embed(source, run), Map.of(), source.columns(), List.of(), 0);
  }

  /**
   * The cells for a grid. Without them, the data can be looked through but not typed.
   *
   * @throws Problem if the file cannot be opened
   * @since 1.1
   */
  default Optional<SourceRows> cells(DataSource source, Run run) {
    return Optional.empty();
  }

  /**
   * The headers that an empty grid starts with.
   *
   * @since 1.1
   */
  default List<String> usualHeaders() {
    return List.of();
  }

  /**
   * What a new row under those headers holds until it is typed over.
   *
   * @since 1.1
   */
  default List<String> usualRow() {
    return List.of();
  }

  /**
   * Puts the totals and charts of what is left after exclusions in the place of those that {@link
   * #read} gave.
   *
   * @since 1.1
   */
  default void summarise(Dataset kept, ResultBuilder result) {}
}
