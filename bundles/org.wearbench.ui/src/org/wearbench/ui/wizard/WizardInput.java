package org.wearbench.ui.wizard;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.data.Starter;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.engine.firststudy.Choices;
import org.wearbench.engine.firststudy.FirstStudy;
import org.wearbench.engine.firststudy.ReadingChoice;
import org.wearbench.model.Attributes;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;

/**
 * What the user has told the wizard, held as a scratch study so that the editor's forms can edit
 * it.
 */
final class WizardInput {
  private final StudyDocument document;
  private final Tag dataset;
  private final Tag component;
  private final Tag costs;

  /** The conditions in service, as attributes named by {@link #useField}. */
  private final Tag use;

  /** The attributes that were proposed. One that the user then empties is declined. */
  private final Set<String> proposed = new HashSet<>();

  private final List<Runnable> listeners = new ArrayList<>();
  private Optional<Path> data = Optional.empty();
  private Optional<FirstStudy.Request> previewed = Optional.empty();
  private Optional<FirstStudy.Preview> preview = Optional.empty();
  private Optional<BackgroundTask> reading = Optional.empty();

  /**
   * The last question about the file. It stays after it is answered, so that the answer can change.
   */
  private List<ReadingChoice> choices = List.of();

  private Optional<ReadingChoice> chosen = Optional.empty();

  WizardInput() {
    StudyResource resource =
        StudyDocument.blank(StudyFiles.home().resolve("new." + StudyFiles.EXTENSION));
    StudyPreferences.applyTo(resource.study());
    dataset = Tags.append(resource.study(), ElementTypes.DATASET.tag());
    component = Tags.append(resource.study(), ElementTypes.COMPONENT.tag());
    costs = Tags.append(resource.study(), ElementTypes.COSTS.tag());
    use = Tags.append(resource.study(), "use");
    document = new StudyDocument(resource);
    document.listen(this::read);
  }

  StudyDocument document() {
    return document;
  }

  Tag dataset() {
    return dataset;
  }

  Tag component() {
    return component;
  }

  Tag costs() {
    return costs;
  }

  Tag conditionsInUse() {
    return use;
  }

  /** The columns in which the units differ. */
  List<Starter.Condition> conditions() {
    return preview.map(seen -> seen.starter().conditions()).orElse(List.of());
  }

  /** The attribute that holds a column's value in service. A header may not be a legal name. */
  static String useField(Starter.Condition condition) {
    return "column" + HexFormat.of().formatHex(condition.column().getBytes(StandardCharsets.UTF_8));
  }

  private Map<String, String> use() {
    return conditions().stream()
        .filter(condition -> !Attributes.get(use, useField(condition)).isBlank())
        .collect(
            Collectors.toMap(
                Starter.Condition::column, condition -> Attributes.get(use, useField(condition))));
  }

  Optional<Path> data() {
    return data;
  }

  /** How the file was last read. */
  Optional<FirstStudy.Preview> preview() {
    return preview;
  }

  boolean isReading() {
    return reading.filter(BackgroundTask::running).isPresent();
  }

  /** Whether the file can be read as the answers now say. */
  boolean isReadable() {
    return !isReading() && preview.filter(seen -> !seen.result().failed()).isPresent();
  }

  Units units() {
    return new Units(
        Attributes.get(document.study(), "timeUnit"),
        Attributes.get(document.study(), "currency"),
        preview.stream()
            .flatMap(seen -> seen.result().charts().stream())
            .map(chart -> chart.y().unit())
            .findFirst()
            .orElse(""));
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Takes another file, or none, and forgets how the last one was read. */
  void choose(Optional<Path> file) {
    data = file;
    preview = Optional.empty();
    previewed = Optional.empty();
    proposed.clear();
    choices = List.of();
    chosen = Optional.empty();
    stop();
    document.edit(
        "Choose File",
        () -> {
          Tags.attributes(dataset).keySet().forEach(name -> Tags.unset(dataset, name));
          dataset.getChildren().clear();
        });
  }

  /** The ways to read the file among which the user was last asked to choose. */
  List<ReadingChoice> choices() {
    return choices;
  }

  /** Reads the file in one of those ways, in place of any that was picked before. */
  void pick(ReadingChoice choice) {
    Optional<Instructions> earlier = chosen.map(ReadingChoice::answer);
    chosen = Optional.of(choice);
    document.edit(
        "Choose Reading",
        () -> {
          proposed.forEach(name -> Tags.unset(dataset, name));
          proposed.clear();
          earlier.ifPresent(
              answer -> {
                answer.attributes().keySet().forEach(name -> Tags.unset(dataset, name));
                Tags.children(dataset).stream()
                    .filter(column -> answer.columns().contains(role(column)))
                    .toList()
                    .forEach(dataset.getChildren()::remove);
              });
          choice
              .answer()
              .attributes()
              .forEach((name, value) -> Attributes.set(dataset, name, value));
          choice
              .answer()
              .columns()
              .forEach(
                  column ->
                      Tags.append(
                          dataset,
                          "column",
                          "role",
                          column.role(),
                          Attributes.NAME,
                          column.name()));
          if (!choice.interpretation().timeUnit().isEmpty()) {
            Attributes.set(document.study(), "timeUnit", choice.interpretation().timeUnit());
          }
        });
  }

  private static DataSource.ColumnRole role(Tag column) {
    return new DataSource.ColumnRole(
        Attributes.get(column, "role"), Attributes.get(column, Attributes.NAME));
  }

  void stop() {
    reading.ifPresent(BackgroundTask::cancel);
  }

  /** The process and the analysis that the user has named. */
  Choices wanted() {
    Spec study = Spec.of(document.study());
    return new Choices(
        study.child(ElementTypes.PROCESS.tag()), study.children(ElementTypes.ANALYSIS.tag()));
  }

  /** The request for a study in this file. */
  FirstStudy.Request request(Path file) {
    FirstStudy.Request how = reading(file);
    return new FirstStudy.Request(
        file,
        how.data(),
        Tags.attributes(document.study()),
        how.reading(),
        how.columns(),
        Tags.attributes(component),
        Tags.attributes(costs),
        use());
  }

  private FirstStudy.Request reading(Path file) {
    Map<String, String> attributes = Tags.attributes(dataset);
    proposed.forEach(name -> attributes.putIfAbsent(name, ""));
    List<DataSource.ColumnRole> columns =
        Tags.children(dataset).stream()
            .map(WizardInput::role)
            .filter(column -> !column.role().isEmpty() && !column.name().isBlank())
            .toList();
    return FirstStudy.Request.of(file, data.orElseThrow())
        .withStudy(Map.of("timeUnit", units().time()))
        .withReading(attributes)
        .withColumns(columns);
  }

  private void read() {
    data.map(file -> reading(document.resource().file()))
        .filter(request -> !previewed.equals(Optional.of(request)))
        .ifPresent(
            request -> {
              stop();
              previewed = Optional.of(request);
              reading =
                  Optional.of(
                      new BackgroundTask(
                          "Reading",
                          monitor ->
                              new FirstStudy(Catalogues.installed(), monitor).preview(request),
                          this::adopt,
                          fault ->
                              adopt(
                                  FirstStudy.Preview.failed(
                                      Map.of(), new Problem(Dialogs.explain(fault))))));
            });
    listeners.forEach(Runnable::run);
  }

  /** Writes what was detected into the form, where the user can correct it. */
  private void adopt(FirstStudy.Preview seen) {
    boolean first = preview.isEmpty();
    preview = Optional.of(seen);
    if (!seen.choices().isEmpty()) {
      choices = seen.choices();
      chosen = Optional.empty();
    }
    document.edit(
        "Propose",
        () -> {
          seen.attributes()
              .forEach(
                  (name, value) -> {
                    if (!Tags.attributes(dataset).containsKey(name) && proposed.add(name)) {
                      Attributes.set(dataset, name, value);
                    }
                  });
          if (first && !seen.timeUnit().isEmpty()) {
            Attributes.set(document.study(), "timeUnit", seen.timeUnit());
          }
          previewed = Optional.of(reading(document.resource().file()));
        });
  }
}
