package org.wearbench.engine.firststudy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.Glance;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.engine.elements.DatasetHandler;
import org.wearbench.engine.elements.FitMemory;
import org.wearbench.model.Sources;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.Tag;

/**
 * Writes a sensible first study for a data file. What it holds comes from the {@link Starter} of
 * the file's kind.
 */
public final class FirstStudy {
  static final String DATA = "data";

  /** The fits that a first study usually keeps. */
  private static final int USUAL_FITS = 4;

  private final Catalogue catalogue;
  private final Monitor monitor;

  /** It remembers the data and the fits from one draft to the next. */
  private final Engine engine;

  /**
   * What the user has said. An empty attribute declines what would be proposed for it.
   *
   * @param study attributes of the study, such as its {@code timeUnit}
   * @param reading attributes of the dataset, its {@code kind} among them
   * @param component attributes of the component: its {@code threshold} and {@code failure}
   * @param costs prices by their attribute; with none, placeholders are written
   * @param use the conditions in service, by column
   */
  public record Request(
      Path file,
      Path data,
      Map<String, String> study,
      Map<String, String> reading,
      List<DataSource.ColumnRole> columns,
      Map<String, String> component,
      Map<String, String> costs,
      Map<String, String> use) {
    /** Copies the collections. */
    public Request {
      study = new TreeMap<>(study);
      reading = new TreeMap<>(reading);
      columns = List.copyOf(columns);
      component = new TreeMap<>(component);
      costs = new TreeMap<>(costs);
      use = new TreeMap<>(use);
    }

    /** A study to be written to a file, with all else left to be detected. */
    public static Request of(Path file, Path data) {
      return new Request(file, data, Map.of(), Map.of(), List.of(), Map.of(), Map.of(), Map.of());
    }

    /** With attributes of the study. */
    public Request withStudy(Map<String, String> attributes) {
      return new Request(file, data, attributes, reading, columns, component, costs, use);
    }

    /** With corrections of how the file is read. */
    public Request withReading(Map<String, String> attributes) {
      return new Request(file, data, study, attributes, columns, component, costs, use);
    }

    /** With the roles of some columns. */
    public Request withColumns(List<DataSource.ColumnRole> roles) {
      return new Request(file, data, study, reading, roles, component, costs, use);
    }

    /** With the level at which a unit fails. */
    public Request withThreshold(double level) {
      return withComponent("threshold", Digits.exact(level));
    }

    /** With how a failure comes to light. */
    public Request withFailure(String failure) {
      return withComponent("failure", failure);
    }

    /** With prices. */
    public Request withCosts(Map<String, String> prices) {
      return new Request(file, data, study, reading, columns, component, prices, use);
    }

    /** With the conditions in service. */
    public Request withUse(Map<String, String> values) {
      return new Request(file, data, study, reading, columns, component, costs, values);
    }

    private Request withComponent(String name, String value) {
      Map<String, String> changed = new TreeMap<>(component);
      changed.put(name, value);
      return new Request(file, data, study, reading, columns, changed, costs, use);
    }
  }

  /**
   * How a file would be read.
   *
   * @param attributes those of the dataset: the user's and the proposed ones
   * @param starter what a first study of the data would hold
   * @param firstRows the first cells as they stand in the file
   * @param result how it was read and what it looks like, or why it cannot be
   * @param choices the ways to read it among which the user must choose; none if one is clear
   */
  public record Preview(
      String kind,
      Map<String, String> attributes,
      String timeUnit,
      Starter starter,
      Optional<Table> firstRows,
      List<String> sheets,
      Result result,
      List<ReadingChoice> choices) {
    /** That of a file that cannot be opened. */
    public static Preview failed(Map<String, String> attributes, Problem problem) {
      return new Preview(
          attributes.getOrDefault("kind", ""),
          attributes,
          "",
          Starter.NONE,
          Optional.empty(),
          List.of(),
          Result.of(List.of(Message.of(problem))),
          List.of());
    }
  }

  /**
   * A study that is not yet saved. {@link StudyResource#create} saves it without overwriting.
   *
   * @param notes what was assumed, and what is left to do
   */
  public record Draft(StudyResource document, List<String> notes) {}

  private record Start(
      StudyResource document, Preview preview, Starter starter, List<String> notes) {}

  /** The kind that reads the file best, and the readings of all kinds that are about as good. */
  private record Look(
      Installed<DatasetKind> kind, Optional<Glance> glance, List<ReadingChoice> close) {}

  /** A writer that uses these kinds. */
  public FirstStudy(Catalogue catalogue, Monitor monitor) {
    this.catalogue = catalogue;
    this.monitor = monitor;
    engine = new Engine(catalogue);
  }

  /** The engine that tried the drafts. A run of the last one need not read and fit again. */
  public Engine engine() {
    return engine;
  }

  /** Reads the file. One that cannot be read gives a failed result. */
  public Preview preview(Request request) {
    try {
      return start(request).preview();
    } catch (Problem problem) {
      return Preview.failed(request.reading(), problem);
    }
  }

  /**
   * Reads the file, fits the candidate models, and puts the best one under the policies that apply.
   *
   * @throws Problem if the file cannot be read, or the threshold or a price is wrong
   */
  public Draft draft(Request request) {
    return draft(request, Choices.NONE);
  }

  /**
   * The same, with a model or analyses of the user's choice.
   *
   * @throws Problem also if one of those cannot be had
   */
  public Draft draft(Request request, Choices choices) {
    Start start = start(request);
    for (Message message : start.preview().result().messages()) {
      if (message.severity() == Message.Severity.ERROR) {
        throw new Problem(message.field(), message.text());
      }
    }
    List<String> notes = new ArrayList<>(start.notes());
    notes.addAll(start.preview().result().messages(Message.Severity.WARNING));
    if (start.preview().timeUnit().isEmpty() && !start.starter().policies().isEmpty()) {
      notes.add(
          "The file names no unit of time. Set the study's timeUnit, to have results labelled with"
              + " it.");
    }
    StudyInProgress study = new StudyInProgress(start.document(), engine, catalogue, monitor);
    new FirstElements(study, catalogue, start.starter()).add(request, choices.process());
    new FirstAnalyses(study).add(start.starter().analyses(), choices.analyses());
    notes.addAll(study.notes());
    return new Draft(start.document(), List.copyOf(notes));
  }

  static StudySpec spec(StudyResource document) {
    return new StudySpec(Spec.of(document.study()), document.file());
  }

  static void set(Tag tag, Map<String, String> attributes) {
    attributes.forEach(
        (name, value) -> {
          if (value.isBlank()) {
            Tags.unset(tag, name);
          } else {
            Tags.set(tag, name, value.strip());
          }
        });
  }

  private Start start(Request request) {
    StudyResource document = new StudyResource(request.file());
    Study study = StudyFactory.eINSTANCE.createStudy();
    document.getContents().add(study);
    Tag dataset = addDataset(study, request);
    Look look = look(document, Spec.of(dataset));
    Optional<Table> firstRows = look.glance().map(Glance::firstRows);
    List<String> sheets = look.glance().map(Glance::sheets).orElse(List.of());
    if (look.close().size() > 1) {
      Result question = Result.of(List.of(Message.of(ReadingChoice.question(look.close()))));
      return new Start(
          document,
          new Preview(
              "", request.reading(), "", Starter.NONE, firstRows, sheets, question, look.close()),
          Starter.NONE,
          List.of());
    }
    Tags.set(dataset, "kind", look.kind().name());
    set(study, Map.of("timeUnit", look.glance().map(Glance::timeUnit).orElse("")));
    List<String> notes = new ArrayList<>();
    Map<String, String> attributes = Tags.attributes(dataset);
    List.of("id", "source").forEach(attributes::remove);
    for (ReadingChoice choice : look.close()) {
      state(dataset, choice.interpretation().whole());
      notes.add("The file is read as " + choice.account());
    }
    request
        .study()
        .forEach(
            (name, value) -> {
              if (!value.isBlank()) {
                Tags.set(study, name, value);
              }
            });
    Tags.set(study, "seed", Tags.attributes(study).getOrDefault("seed", "1"));
    Tags.set(
        study,
        StudySpec.KEEP_RESULTS,
        Tags.attributes(study).getOrDefault(StudySpec.KEEP_RESULTS, "true"));
    Starter starter = Starter.NONE;
    Result account = Result.of(notes.stream().map(Message::info).toList());
    if (!read(document).failed()) {
      StudyView view = engine.view(spec(document), monitor);
      FitMemory.available().require(view.model(DATA, Dataset.class), USUAL_FITS, "source");
      starter =
          look.kind()
              .kind()
              .starter(
                  new Starter.Request(
                      view.model(DATA, Dataset.class), read(document), request.use()));
      for (String name : starter.reading().names()) {
        if (!request.reading().containsKey(name)) {
          Tags.set(dataset, name, starter.reading().text(name));
          attributes.put(name, starter.reading().text(name));
          notes.add(proposal(look.kind(), name, starter.reading().text(name)));
        }
      }
    }
    Units units = spec(document).units();
    Result result = new ResultBuilder(units).addAll(account).addAll(read(document)).build();
    return new Start(
        document,
        new Preview(
            look.kind().name(),
            attributes,
            units.time(),
            starter,
            firstRows,
            sheets,
            result,
            List.of()),
        starter,
        notes);
  }

  /** Names the study after its file, and adds the dataset as the user has described it. */
  private static Tag addDataset(Study study, Request request) {
    Tags.set(
        study,
        "name",
        String.valueOf(request.data().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    Tag dataset =
        Tags.append(
            study,
            "dataset",
            "id",
            DATA,
            "kind",
            "",
            "source",
            Sources.of(request.data(), request.file()));
    set(dataset, request.reading());
    name(dataset, request.columns());
    return dataset;
  }

  private static String proposal(Installed<DatasetKind> kind, String name, String value) {
    return name
        + "=\""
        + value
        + "\" looks right for these data; remove it if it is not. "
        + kind.kind().declaration().parameter(name).map(Parameter::meaning).orElse("");
  }

  /** Writes a reading into the dataset, where the user has not said otherwise. */
  private static void state(Tag dataset, Instructions reading) {
    Map<String, String> unsaid = new LinkedHashMap<>(reading.attributes());
    unsaid.keySet().removeAll(Tags.attributes(dataset).keySet());
    set(dataset, unsaid);
    name(dataset, reading.columns());
  }

  private static void name(Tag dataset, List<DataSource.ColumnRole> columns) {
    columns.forEach(
        column ->
            Tags.append(
                dataset, "column", "role", column.role(), "name", Tags.writable(column.name())));
  }

  private Result read(StudyResource document) {
    return engine.run(spec(document), List.of(DATA), 1, monitor).elements().get(0).result();
  }

  /** Weighs the readings of the kind that is named, or else of all kinds. */
  private Look look(StudyResource document, Spec dataset) {
    Run run = new Run(1, 1, catalogue, monitor);
    List<Installed<DatasetKind>> kinds =
        dataset
            .attribute("kind")
            .map(kind -> List.of(catalogue.get(ExtensionPoint.DATASETS, kind)))
            .orElseGet(() -> catalogue.all(ExtensionPoint.DATASETS));
    Map<String, Optional<Glance>> glances = new LinkedHashMap<>();
    List<Problem> problems = new ArrayList<>();
    for (Installed<DatasetKind> kind : kinds) {
      try {
        ValidatedTag element =
            new ValidatedTag(dataset.with("kind", kind.name()), ElementTypes.DATASET, catalogue);
        glances.put(
            kind.name(), kind.kind().glance(DatasetHandler.source(element, spec(document)), run));
      } catch (Problem problem) {
        problems.add(problem);
      }
    }
    List<ReadingChoice> close =
        ReadingChoice.closest(
            glances.entrySet().stream()
                .flatMap(
                    seen ->
                        seen.getValue().stream()
                            .flatMap(glance -> ReadingChoice.of(seen.getKey(), glance).stream()))
                .toList());
    // Where no reading suits the file, reading it as the kind that was named says why.
    String kind =
        Stream.concat(close.stream().map(ReadingChoice::kind), glances.keySet().stream())
            .findFirst()
            .orElseThrow(
                () ->
                    problems.stream()
                        .findFirst()
                        .orElse(new Problem("No kind of dataset is installed.")));
    return new Look(
        catalogue.get(ExtensionPoint.DATASETS, kind),
        glances.getOrDefault(kind, Optional.empty()),
        close);
  }
}
