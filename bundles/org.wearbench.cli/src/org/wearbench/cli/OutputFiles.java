package org.wearbench.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.AtomicFile;
import org.wearbench.report.Csv;
import org.wearbench.report.chart.ChartImage;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** Writes the files that a run was asked for, and never over the study or its data. */
final class OutputFiles {
  private static final int CHART_WIDTH = 720;
  private static final int CHART_HEIGHT = 450;

  /** Two parts of so many bytes keep a name within the 255 that file systems allow. */
  private static final int LONGEST_PART = 100;

  private final StudySpec study;
  private final Set<String> exported = new HashSet<>();

  OutputFiles(StudySpec study) {
    this.study = study;
  }

  static void requireAbsent(Path file) throws Refusal {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new Refusal(
          file + ": This file exists, and is never overwritten. Choose another name.");
    }
  }

  void requireWritable(Path file) throws Refusal {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new Refusal(
          file + ": This is no place for a file. Give a file name in a folder that exists.");
    }
    List<Path> inputs = Stream.concat(Stream.of(study.file()), study.dataFiles().stream()).toList();
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new Refusal(
              file + ": This is the study or its data, which would be lost. Choose another name.");
        }
      }
    } catch (IOException fault) {
      throw Refusal.of(file, fault);
    }
  }

  void write(Path file, String text) throws Refusal {
    requireWritable(file);
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device holds nothing that could be lost, and cannot be replaced.
        Files.write(file, bytes);
      } else {
        AtomicFile.replace(file, output -> output.write(bytes));
      }
    } catch (IOException fault) {
      throw Refusal.of(file, fault);
    }
  }

  /**
   * Writes the values, tables and charts of each result, in files named after the element and the
   * item.
   */
  void export(StudyResult results, Path folder) throws Refusal {
    try {
      Files.createDirectories(folder);
    } catch (IOException fault) {
      throw Refusal.of(folder, fault);
    }
    for (ElementResult element : results.elements()) {
      export(element.result(), folder, element.id());
    }
    for (Comparison comparison : results.comparisons()) {
      export(comparison.result(), folder, comparison.subject() + "-" + comparison.costs());
    }
  }

  private void export(Result result, Path folder, String owner) throws Refusal {
    if (!result.values().isEmpty()) {
      write(folder.resolve(fileName(owner, "values", ".csv")), Csv.of(Csv.table(result.values())));
    }
    for (Table table : result.tables()) {
      write(folder.resolve(fileName(owner, table.name(), ".csv")), Csv.of(table));
    }
    for (Chart chart : result.charts()) {
      write(
          folder.resolve(fileName(owner, chart.name(), ".svg")),
          ChartImage.svg(chart, CHART_WIDTH, CHART_HEIGHT));
    }
  }

  /**
   * A name that stays in its folder and differs from the others, even where case does not count.
   */
  private String fileName(String owner, String item, String extension) {
    String stem = (shortened(owner) + "-" + shortened(item)).replaceAll("[^\\p{L}\\p{N}-]|^-", "_");
    String name = stem + extension;
    for (int copy = 2; !exported.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy + extension;
    }
    return name;
  }

  private static String shortened(String part) {
    CharBuffer letters = CharBuffer.wrap(part);
    StandardCharsets.UTF_8.newEncoder().encode(letters, ByteBuffer.allocate(LONGEST_PART), true);
    return part.substring(0, letters.position());
  }
}
