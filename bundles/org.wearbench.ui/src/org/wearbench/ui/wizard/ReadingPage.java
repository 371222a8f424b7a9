package org.wearbench.ui.wizard;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.firststudy.FirstStudy;
import org.wearbench.model.format.TagSetting;
import org.wearbench.ui.forms.FormFeedback;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Hints;
import org.wearbench.ui.widgets.Widgets;

/** The first page: the file, how it was read, and the corrections to that. */
@NonNullByDefault({})
final class ReadingPage extends FormPage {
  /** A dataset without its source, which the page asks for by itself. */
  private static final ElementType READING =
      new ElementType(
          ElementTypes.DATASET.tag(),
          Declaration.of("", ""),
          List.of(),
          ElementTypes.DATASET.kinds(),
          List.of(),
          ElementTypes.DATASET.rows(),
          true);

  private final Optional<Path> first;
  private Text path;
  private ReadingChoices choices;

  ReadingPage(WizardInput answers, Optional<Path> first) {
    super(
        answers,
        "Your data",
        "Choose a file, and check that it was read as you meant. Most files need no correction.");
    this.first = first;
  }

  @Override
  void createHeader(Composite page) {
    Composite row = Widgets.row(page, 3, 0);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 4).applyTo(row);
    Widgets.label(row, "Data file");
    path = new Text(row, SWT.BORDER);
    AccessibleNames.set(path, "Data file");
    Hints.set(path, "a CSV file, a text file or an .xlsx workbook");
    path.setLayoutData(Widgets.wide(1));
    path.addListener(
        SWT.Modify,
        event -> {
          Optional<Path> file = typed();
          if (!file.equals(answers.data())) {
            answers.choose(file);
          }
          refresh();
        });
    Widgets.button(
        row,
        "Browse…",
        () ->
            Dialogs.openData(
                    getShell(),
                    answers.data().map(Path::getParent).orElse(Path.of("").toAbsolutePath()))
                .ifPresent(file -> path.setText(file.toString())));
    choices = new ReadingChoices(page, answers);
    first.ifPresent(file -> Widgets.later(path, () -> path.setText(file.toString())));
  }

  @Override
  void takeKeyboard() {
    path.setFocus();
  }

  private Optional<Path> typed() {
    try {
      return Optional.of(Path.of(path.getText().strip()).toAbsolutePath())
          .filter(Files::isRegularFile);
    } catch (InvalidPathException notAName) {
      return Optional.empty();
    }
  }

  @Override
  public boolean isPageComplete() {
    return answers.isReadable();
  }

  @Override
  void refresh() {
    choices.refresh();
    Optional<FirstStudy.Preview> preview = answers.preview();
    List<Message> errors =
        preview.stream()
            .flatMap(seen -> seen.result().messages().stream())
            .filter(
                message ->
                    message.severity() == Message.Severity.ERROR
                        && TagSetting.kind(answers.dataset())
                            .flatMap(kind -> kind.parameter(message.field()))
                            .isPresent())
            .toList();
    form.show(
        preview.isPresent() ? List.of(answers.dataset()) : List.of(),
        "",
        new FormFeedback(answers.units(), errors, List.of()),
        builder -> {
          if (preview.isPresent()) {
            builder.attributes(answers.document().study(), pick(ElementTypes.STUDY, "timeUnit"));
            builder.settings(answers.dataset(), READING);
          } else {
            Widgets.paragraph(
                builder.body(),
                "Wearbench takes readings of wear, ages at failure, and logs of repairs.",
                12);
            Widgets.paragraph(
                builder.body(),
                "Save them from your spreadsheet as they are: with a row for each reading, or with"
                    + " a row or a column for each unit.",
                8);
          }
        });
    preview.ifPresentOrElse(
        seen -> picture.show(shown(seen), cells(seen)),
        () ->
            picture.say(
                answers.data().isPresent()
                    ? "Reading…"
                    : path.getText().isBlank()
                        ? "Your data will appear here."
                        : "There is no such file."));
  }

  /** Here the account of the reading is what matters most. */
  private static Result shown(FirstStudy.Preview seen) {
    if (!seen.choices().isEmpty()) {
      return Result.of(
          IntStream.range(0, seen.choices().size())
              .mapToObj(
                  i ->
                      new Message(
                          Message.Severity.FINDING,
                          (i + 1) + ". As " + seen.choices().get(i).account(),
                          ""))
              .toList());
    }
    Result read = seen.result();
    List<Message> messages =
        new ArrayList<>(
            read.messages().stream()
                .filter(message -> message.severity() != Message.Severity.INFO)
                .toList());
    List<String> account = new ArrayList<>(read.messages(Message.Severity.INFO));
    if (seen.sheets().size() > 1) {
      account.add("The workbook's sheets: " + String.join(", ", seen.sheets()) + ".");
    }
    if (!account.isEmpty()) {
      messages.add(new Message(Message.Severity.FINDING, String.join(" ", account), ""));
    }
    return new Result(List.of(), List.of(), read.charts(), messages);
  }

  /** The file's own cells help to judge the reading. */
  private static Result cells(FirstStudy.Preview seen) {
    return new Result(
        List.of(),
        Stream.concat(seen.firstRows().stream(), seen.result().tables().stream()).toList(),
        List.of(),
        List.of());
  }
}
