package org.wearbench.engine.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.engine.elements.DatasetHandler;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.model.DocumentException;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Comment;
import org.wearbench.model.study.DatasetElement;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.Tag;
import org.wearbench.support.study.StudyResult;

/**
 * A study that stands alone: its rows and its results are inside it.
 *
 * @param document the copy, not yet saved
 * @param result what running the copy gave
 */
public record ReviewCopy(StudyResource document, StudyResult result) {
  /**
   * Embeds the rows of a study in a copy and runs that, so its results are those that a reviewer
   * will get. The original is not changed.
   *
   * @throws DocumentException if a data file cannot be embedded, or the target is the study itself
   */
  public static ReviewCopy of(
      StudyResource original, Path target, Catalogue catalogue, int threads, Monitor monitor)
      throws IOException {
    if (Files.exists(target)
        && Files.exists(original.file())
        && Files.isSameFile(target, original.file())) {
      throw new DocumentException(
          0, "The copy for review would replace the study itself. Choose another name.");
    }
    StudySpec study = StudySpec.of(original);
    StudyResource copy = original.copyFor(target);
    Run run = new Run(study.seed(), threads, catalogue, monitor);
    for (Tag tag : Tags.children(copy.study())) {
      Spec element = Spec.of(tag);
      if (tag instanceof DatasetElement && element.attribute("source").isPresent()) {
        Spec typed = study.root().children().get(Tags.children(copy.study()).indexOf(tag));
        embed(tag, typed, study, run);
      }
    }
    StudySpec whole = StudySpec.of(copy);
    StudyResult result = new Engine(catalogue).run(whole, List.of(), threads, monitor);
    SavedResults saved = SavedResults.of(whole);
    SavedResults earlier = SavedResults.of(study);
    SavedResults.replace(
        copy,
        saved.merged(
            result,
            earlier,
            old ->
                earlier.stamps().standing(old) == Standing.CURRENT
                    ? saved.stamps().stamp(old)
                    : old));
    return new ReviewCopy(copy, result);
  }

  private static void embed(Tag tag, Spec dataset, StudySpec study, Run run)
      throws DocumentException {
    String source = dataset.attribute("source").orElseThrow();
    try {
      ValidatedTag element = new ValidatedTag(dataset, ElementTypes.DATASET, run.catalogue());
      String rows =
          element
              .kind(ExtensionPoint.DATASETS)
              .kind()
              .embed(DatasetHandler.source(element, study), run);
      Comment origin = StudyFactory.eINSTANCE.createComment();
      origin.setText(" The rows of " + study.resolve(source).getFileName() + ". ");
      Tags.unset(tag, "source");
      tag.getChildren().add(origin);
      Tags.appendText(tag, "\n" + rows + (rows.endsWith("\n") ? "  " : "\n  "));
    } catch (Problem problem) {
      throw new DocumentException(
          dataset.line(),
          "The rows of \"" + dataset.id() + "\" cannot be embedded. " + problem.text());
    }
  }
}
