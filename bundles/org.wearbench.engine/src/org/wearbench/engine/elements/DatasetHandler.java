package org.wearbench.engine.elements;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.Configured;
import org.wearbench.engine.Context;
import org.wearbench.engine.Handler;
import org.wearbench.engine.StudySpec;

/** Finds a dataset's rows and has its kind read them. */
public final class DatasetHandler implements Handler {
  @Override
  public Built build(Context context) {
    Configured element = context.element();
    Optional<Path> file =
        element.attributes().optionalText("source").map(source -> file(context.study(), source));
    String embedded = element.spec().text();
    if (file.isPresent() == !embedded.isBlank()) {
      throw new Problem(
          "source",
          file.isPresent()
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
    ResultBuilder reading = new ResultBuilder(context.study().units());
    Dataset data =
        element
            .kind(ExtensionPoint.DATASETS)
            .kind()
            .read(
                new DataSource(file, embedded, element.attributes(), columns),
                context.run(),
                reading);
    return new Built(data, (later, result) -> result.addAll(reading.build()));
  }

  private static Path file(StudySpec study, String source) {
    try {
      Path file = study.resolve(source);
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
    } catch (InvalidPathException invalid) {
      throw new Problem(
          "source",
          "\""
              + source
              + "\" is not a file name on this machine. Rename the file, or correct the source.");
    }
  }
}
