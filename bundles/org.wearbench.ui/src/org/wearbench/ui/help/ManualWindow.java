package org.wearbench.ui.help;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.study.Tag;
import org.wearbench.report.KindsManual;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.SearchTree;
import org.wearbench.ui.widgets.StudyDialog;
import org.wearbench.ui.widgets.Styles;

/** The manual, open at a kind or a field. */
@NonNullByDefault({})
public final class ManualWindow extends StudyDialog {
  private static final String KEY = Styles.PLUGIN + ".manual";
  private static final Units GENERIC = new Units("time", "money", "level");

  /** A field of a tag; the empty name stands for the tag as a whole. */
  private record HelpTarget(Tag tag, String field) {}

  private final List<ManualTopic> topics = ManualTopic.all();
  private StyledText page;
  private SearchTree<ManualTopic> tree;

  private ManualWindow(Shell parent) {
    super(parent, "Wearbench Manual", new Point(960, 620), false);
  }

  /** Has F1 within a control lead to a field of a tag. */
  public static void attach(Control control, Tag tag, String field) {
    control.setData(KEY, new HelpTarget(tag, field));
  }

  /** Opens the manual at what has the keyboard, or else at the selected element. */
  public static final class Open extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
      Optional<HelpTarget> target =
          Stream.iterate(
                  Display.getCurrent().getFocusControl(), Objects::nonNull, Control::getParent)
              .map(control -> control.getData(KEY))
              .filter(HelpTarget.class::isInstance)
              .map(HelpTarget.class::cast)
              .findFirst()
              .or(
                  () ->
                      Optional.ofNullable(HandlerUtil.getActiveEditor(event))
                          .map(editor -> editor.getAdapter(OpenStudy.class))
                          .flatMap(study -> study.selection().stream().findFirst())
                          .map(element -> new HelpTarget(element, "")));
      Shell parent =
          Optional.ofNullable(Display.getCurrent().getActiveShell())
              .orElseGet(() -> HandlerUtil.getActiveWorkbenchWindow(event).getShell());
      ManualWindow manual =
          Stream.concat(Stream.of(parent), Stream.of(parent.getShells()))
              .map(Shell::getData)
              .filter(ManualWindow.class::isInstance)
              .map(ManualWindow.class::cast)
              .findFirst()
              .orElseGet(() -> new ManualWindow(parent));
      manual.open();
      target.ifPresent(manual::reveal);
      return null;
    }
  }

  @Override
  protected void fill(Composite area) {
    SashForm sash = new SashForm(area, SWT.HORIZONTAL);
    sash.setBackground(Styles.paper());
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    tree = new SearchTree<>(sash, "Topics", topic -> show(topic, ""));
    page = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    page.setMargins(14, 4, 10, 8);
    AccessibleNames.set(page, "Page of the manual");
    sash.setWeights(40, 60);
    tree.offer(
        topics.stream()
            .map(
                topic ->
                    new SearchTree.Entry<>(
                        topic.heading(), topic.declaration().label(), topic.keywords(), topic))
            .toList());
  }

  private void reveal(HelpTarget target) {
    ManualTopic topic = ManualTopic.of(topics, target.tag, target.field);
    tree.select(topic);
    show(topic, target.field);
    page.setFocus();
  }

  private void show(ManualTopic topic, String field) {
    page.setText("");
    write(topic.declaration().label() + "\n", Styles.title(), Styles.ink());
    page.append(topic.declaration().description() + "\n");
    write(topic.usage() + "\n", Styles.small(), Styles.MUTED);
    int start = 0;
    int end = 0;
    for (Parameter parameter : topic.declaration().parameters()) {
      page.append("\n");
      int from = page.getCharCount();
      String unit = GENERIC.expand(parameter.unit());
      write(parameter.label(), Styles.heading(), Styles.ink());
      write(
          "  " + parameter.name() + (unit.isEmpty() ? "" : " (" + unit + ")") + "\n",
          Styles.small(),
          Styles.MUTED);
      page.append(parameter.meaning() + "\n");
      write(KindsManual.value(parameter) + "\n", Styles.small(), Styles.MUTED);
      if (parameter.name().equals(field)) {
        start = from;
        end = page.getCharCount();
      }
    }
    page.setLineBackground(
        page.getLineAtOffset(start),
        page.getLineAtOffset(end) - page.getLineAtOffset(start),
        Styles.tint(Styles.ACCENT));
    page.setSelection(end);
    page.setSelection(start);
  }

  private void write(String text, Font font, Color colour) {
    StyleRange style = new StyleRange(page.getCharCount(), text.length(), colour, null);
    style.font = font;
    page.append(text);
    page.setStyleRange(style);
  }
}
