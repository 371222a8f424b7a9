package org.wearbench.engine.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wearbench.core.Monitor;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.model.DocumentException;
import org.wearbench.model.StudyResource;
import org.wearbench.support.study.StudyResult;

/**
 * A study that stands alone: its rows and its results are inside it.
 *
 * @param document the copy, not yet saved
 * @param result what running the copy gave
 * @param contents a sentence for each file that went in, with what was left out
 */
public record ReviewCopy(StudyResource document, StudyResult result, List<String> contents) {
  /**
   * Embeds the rows of a study in a copy and runs that, so its results are those that a reviewer
   * will get. The original is not changed.
   *
   * @throws DocumentException if a data file cannot be embedded as the same data, or the target is
   *     the study itself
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
    Engine engine = new Engine(catalogue);
    CopyDrafts.Draft draft = new CopyDrafts(original, target, engine, threads, monitor).smallest();
    StudySpec whole = StudySpec.of(draft.document());
    StudyResult result = engine.run(whole, List.of(), threads, monitor);
    SavedResults saved = SavedResults.of(whole);
    SavedResults earlier = SavedResults.of(study);
    SavedResults.replace(
        draft.document(),
        saved.merged(
            result,
            earlier,
            old ->
                earlier.stamps().standing(old) == Standing.CURRENT
                    ? saved.stamps().stamp(old)
                    : old));
    return new ReviewCopy(draft.document(), result, draft.contents());
  }
}
