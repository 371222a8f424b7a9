package org.wearbench.engine.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.TableData;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.elements.TreeSource;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.DocumentException;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.support.study.StudyResult;

/**
 * Finds the copy of a study with the fewest columns that still gives the same results. A kind may
 * use a column that the study does not name, so only computing can tell that one is spare.
 */
final class CopyDrafts {
  private static final Set<String> PROSE = Set.of("id", "name", "note", "kind");

  private final StudyResource original;
  private final StudySpec study;
  private final Path target;
  private final Engine ofOriginal;
  private final Engine ofCopy;
  private final int threads;
  private final Monitor monitor;

  /** A copy whose datasets are proven, without results. */
  record Draft(StudyResource document, List<Column> leftOut, List<String> contents) {}

  private record Column(String dataset, String header) {}

  /** The engine remembers the run of the last draft. */
  CopyDrafts(StudyResource original, Path target, Engine engine, int threads, Monitor monitor)
      throws DocumentException {
    this.original = original;
    this.target = target;
    this.threads = threads;
    this.monitor = monitor;
    study = StudySpec.of(original);
    ofCopy = engine;
    ofOriginal = new Engine(engine.catalogue());
  }

  Draft smallest() throws IOException {
    Draft least = draft(column -> true);
    if (least.leftOut().isEmpty() || givesTheSame(least, List.of())) {
      return least;
    }
    Set<Column> spare = new HashSet<>();
    for (Column column : least.leftOut()) {
      spare.add(column);
      if (!givesTheSame(draft(spare::contains), users(column.dataset()))) {
        spare.remove(column);
      }
    }
    Draft found = draft(spare::contains);
    return givesTheSame(found, List.of()) ? found : draft(column -> false);
  }

  private Draft draft(Predicate<Column> spare) throws IOException {
    StudyResource copy = original.copyFor(target);
    StudyView view = ofOriginal.view(study, monitor);
    Run run = new Run(study.seed(), threads, ofCopy.catalogue(), monitor);
    List<EmbeddedDataset> embedded = new ArrayList<>();
    List<String> contents = new ArrayList<>();
    List<Tag> tags = Tags.children(copy.study());
    for (int i = 0; i < tags.size(); i++) {
      Spec element = study.root().children().get(i);
      if (element.id().isEmpty() || element.attribute("source").isEmpty()) {
        continue;
      }
      if (element.tag().equals(ElementTypes.DATASET.tag())) {
        EmbeddedDataset dataset =
            EmbeddedDataset.of(
                element,
                study,
                view,
                header ->
                    isUsed(element, header, view) || !spare.test(new Column(element.id(), header)),
                run);
        dataset.writeInto(tags.get(i));
        embedded.add(dataset);
        contents.add(dataset.account());
      } else {
        contents.add(embedTree(element, tags.get(i)));
      }
    }
    StudyView reopened =
        ofCopy.view(StudySpec.of(StudyResource.parse(copy.text(), target)), monitor);
    for (EmbeddedDataset dataset : embedded) {
      dataset.prove(view, reopened);
    }
    return new Draft(
        copy,
        embedded.stream()
            .flatMap(
                dataset ->
                    dataset.embedding().leftOut().stream()
                        .map(header -> new Column(dataset.typed().id(), header)))
            .toList(),
        contents);
  }

  private String embedTree(Spec system, Tag tag) throws DocumentException {
    String source = system.attribute("source").orElseThrow();
    try {
      TreeSource.of(system, study);
      Tags.appendText(tag, "\n" + Tags.writable(TreeSource.text(source, study)).strip() + "\n  ");
    } catch (Problem problem) {
      throw new DocumentException(
          system.line(),
          "The tree of \"" + system.id() + "\" cannot be embedded. " + problem.text());
    }
    Tags.unset(tag, "source");
    return "\"" + system.id() + "\" holds all of " + source + ".";
  }

  /**
   * Whether the study names a column, a warning does, or the bare table is all that there is to
   * see.
   */
  private boolean isUsed(Spec dataset, String header, StudyView view) {
    String bare = header.replaceFirst(" ?[(\\[].*", "");
    return study.elements().stream()
            .filter(element -> !element.tag().equals(dataset.tag()))
            .flatMap(CopyDrafts::settings)
            .flatMap(value -> Stream.concat(Stream.of(value), Stream.of(value.split(","))))
            .map(String::strip)
            .anyMatch(name -> name.equalsIgnoreCase(header) || name.equalsIgnoreCase(bare))
        || view.result(dataset.id()).messages(Message.Severity.WARNING).stream()
            .anyMatch(text -> text.contains('"' + header + '"'))
        || view.model(dataset.id(), Dataset.class) instanceof TableData
            && users(dataset.id()).size() == 1;
  }

  private static Stream<String> settings(Spec tag) {
    return Stream.concat(
        tag.attributes().entrySet().stream()
            .filter(entry -> !PROSE.contains(entry.getKey()))
            .map(Map.Entry::getValue),
        tag.children().stream().flatMap(CopyDrafts::settings));
  }

  /** A dataset, and the elements that refer to it. */
  private List<String> users(String dataset) {
    return study.elements().stream()
        .filter(
            element ->
                element.id().equals(dataset)
                    || settings(element).anyMatch(value -> value.strip().equals(dataset)))
        .map(Spec::id)
        .toList();
  }

  /**
   * For some elements, or for all if none is named. What cannot be computed here may need any
   * column.
   */
  private boolean givesTheSame(Draft draft, List<String> ids) throws DocumentException {
    StudyResult before = ofOriginal.run(study, ids, threads, monitor);
    StudyResult after = ofCopy.run(StudySpec.of(draft.document()), ids, threads, monitor);
    SavedResults saved = SavedResults.of(study);
    return before.elements().stream()
        .filter(element -> !element.element().type().equals(ElementTypes.DATASET.tag()))
        .allMatch(
            old ->
                !(old.result().failed()
                        && saved.standing(old.id()).holds()
                        && !saved.entry(old.id()).result().failed())
                    && same(old.result(), after.element(old.id()).orElseThrow().result()));
  }

  /** Sentences may cite lines of the file, so only their number counts. */
  private static boolean same(Result one, Result other) {
    return one.values().equals(other.values())
        && one.tables().stream()
            .map(table -> table.rows().size())
            .toList()
            .equals(other.tables().stream().map(table -> table.rows().size()).toList())
        && Stream.of(Message.Severity.FINDING, Message.Severity.WARNING, Message.Severity.ERROR)
            .allMatch(severity -> one.messages(severity).size() == other.messages(severity).size());
  }
}
