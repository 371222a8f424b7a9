package org.wearbench.engine.elements;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ElementHandler;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.engine.rows.ExcludedRows;
import org.wearbench.engine.rows.Exclusion;
import org.wearbench.engine.rows.RowFinder;

/** Finds a dataset's rows and has its kind read them. */
public final class DatasetHandler implements ElementHandler {
  @Override
  public Built build(ElementContext context) {
    ResultBuilder reading = new ResultBuilder(context.study().units());
    DatasetKind kind = context.element().kind(ExtensionPoint.DATASETS).kind();
    DataSource source = source(context.element(), context.study());
    Dataset data = kind.read(source, context.run(), reading);
    List<Exclusion> exclusions = Exclusion.of(context.element());
    if (!exclusions.isEmpty()) {
      RowFinder finder =
          new RowFinder(data, reading.build(), () -> kind.cells(source, context.run()));
      data = ExcludedRows.apply(exclusions, finder, reading);
      kind.summarise(data, reading);
    }
    return new Built(data, (later, result) -> result.addAll(reading.build()));
  }

  /**
   * Where a dataset's rows are, and how to read them.
   *
   * @throws Problem unless they are embedded or in a regular local file
   */
  public static DataSource source(ValidatedTag element, StudySpec study) {
    Optional<String> named = element.attributes().optionalText("source");
    String embedded = element.spec().text();
    if (named.isPresent() == !embedded.isBlank()) {
      throw new Problem(
          "source",
          named.isPresent()
              ? "It has both a source and embedded rows. Keep one."
              : "It has no rows. Give a source file, or write the rows inside the element.");
    }
    List<DataSource.ColumnRole> columns =
        element.inner("column").stream()
            .map(
                column ->
                    new DataSource.ColumnRole(
                        column.attributes().text("role"), column.attributes().text("name")))
            .toList();
    return new DataSource(
        named.map(source -> file(study, source)), embedded, element.attributes(), columns);
  }

  static Path file(StudySpec study, String source) {
    Path file;
    try {
      file = study.resolve(source);
    } catch (InvalidPathException invalid) {
      throw new Problem(
          "source",
          "\""
              + source
              + "\" is not the path of a local file, and a study reads nothing over a network. Copy the file beside the study under a plain name, and give that.");
    }
    if (Files.isRegularFile(file)) {
      return file;
    }
    throw new Problem(
        "source",
        "The data file \""
            + source
            + "\" "
            + (Files.exists(file) ? "is not a regular file" : "does not exist")
            + ". Give the path of a local file, relative to the study's folder.");
  }
}
