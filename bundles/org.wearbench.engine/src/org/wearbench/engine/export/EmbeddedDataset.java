package org.wearbench.engine.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Embedding;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.engine.elements.DatasetHandler;
import org.wearbench.model.DocumentException;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.support.study.RowText;

/**
 * A dataset of a study, with the rows that its copy is to hold.
 *
 * @param reading the account of how its file was read
 */
record EmbeddedDataset(Spec typed, String fileName, Embedding embedding, Result reading) {
  /**
   * Has its kind write the rows.
   *
   * @param wanted the covariates that must stay
   */
  static EmbeddedDataset of(
      Spec dataset, StudySpec study, StudyView view, Predicate<String> wanted, Run run)
      throws DocumentException {
    try {
      ValidatedTag element = new ValidatedTag(dataset, ElementTypes.DATASET, run.catalogue());
      DataSource source = DatasetHandler.source(element, study);
      Embedding embedding =
          element
              .kind(ExtensionPoint.DATASETS)
              .kind()
              .embedding(source, study.units(), wanted, run);
      return new EmbeddedDataset(
          dataset,
          String.valueOf(source.file().orElseThrow().getFileName()),
          embedding,
          view.result(dataset.id()));
    } catch (Problem problem) {
      throw refusal(dataset, problem.text());
    }
  }

  /**
   * Puts the rows in the place of the source. The note keeps their origin, and the warnings that
   * the file earned.
   */
  void writeInto(Tag tag) {
    Tags.unset(tag, "source");
    embedding
        .attributes()
        .forEach(
            (name, value) -> {
              if (value.isEmpty()) {
                Tags.unset(tag, name);
              } else {
                Tags.set(tag, name, value);
              }
            });
    List<String> doubts = reading.messages(Message.Severity.WARNING);
    Tags.set(
        tag,
        "note",
        Tags.writable(
            ("Rows of " + fileName + ". " + typed.attribute("note").orElse("")).strip()
                + (doubts.isEmpty()
                    ? ""
                    : " When the file was read: " + String.join(" ", doubts))));
    for (Tag child : Tags.children(tag)) {
      Spec column = Spec.of(child);
      if (column.tag().equals("column")
          && embedding.columns().stream()
              .noneMatch(kept -> kept.name().strip().equals(column.attribute("name").orElse("")))) {
        tag.getChildren().remove(child);
      }
    }
    Tags.appendText(
        tag, "\n" + embedding.rows() + (embedding.rows().endsWith("\n") ? "  " : "\n  "));
  }

  /** Requires that the copy, as it would be saved and opened, reads as the same data. */
  void prove(StudyView original, StudyView copy) throws DocumentException {
    String id = typed.id();
    Result copied = copy.result(id);
    if (copied.failed()) {
      throw refusal(
          typed,
          "Once embedded, they cannot be read. "
              + String.join(" ", copied.messages(Message.Severity.ERROR)));
    }
    // A plug-in's data may show no rows, but its account of them must still agree.
    if (!RowText.same(
            original.model(id, Dataset.class), copy.model(id, Dataset.class), embedding.leftOut())
        || !copied.values().equals(reading.values())) {
      throw refusal(
          typed,
          "Once embedded, they read as other data. Save the results in the study, and send the data file beside it.");
    }
  }

  /** What went in, and what did not. */
  String account() {
    List<String> omitted = new ArrayList<>();
    if (!embedding.leftOut().isEmpty()) {
      omitted.add(
          (embedding.leftOut().size() == 1 ? "the column " : "the columns ")
              + embedding.leftOut().stream()
                  .map(name -> '"' + name + '"')
                  .collect(Collectors.joining(", ")));
    }
    if (embedding.skippedLines() > 0) {
      omitted.add(
          embedding.skippedLines()
              + (embedding.skippedLines() == 1 ? " line that holds" : " lines that hold")
              + " no data");
    }
    return "\""
        + typed.id()
        + "\" holds the rows of "
        + typed.attribute("source").orElseThrow()
        + "."
        + (omitted.isEmpty() ? "" : " Left out, as not used: " + String.join("; ", omitted) + ".");
  }

  private static DocumentException refusal(Spec dataset, String reason) {
    return new DocumentException(
        dataset.line(), "The rows of \"" + dataset.id() + "\" cannot be embedded. " + reason);
  }
}
