package org.wearbench.ui.help;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.SearchTree;
import org.wearbench.ui.widgets.StudyDialog;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** The manual: the reference of the installed kinds, and the guide to which it leads on. */
@NonNullByDefault({})
public final class ManualWindow extends StudyDialog {
  private static final String KEY = Styles.PLUGIN + ".manual";

  /** A field of a tag; the empty name stands for the tag as a whole. */
  private record HelpTarget(Tag tag, String field) {}

  private final List<ManualTopic> topics = ManualTopic.all();
  private StyledText page;
  private SearchTree<ManualPage> tree;
  private Composite links;
  private Guide guide = Guide.NONE;
  private ManualPage shown = topics.get(0);
  private String anchor = "";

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
    tree = new SearchTree<>(sash, "Topics", chosen -> show(chosen, chosen == shown ? anchor : ""));
    Composite right = Widgets.row(sash, 1, 0);
    right.setLayoutData(null);
    page = new StyledText(right, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(page);
    page.setMargins(14, 4, 10, 8);
    AccessibleNames.set(page, "Page of the manual");
    page.addListener(
        SWT.MouseUp, click -> followAt(page.getOffsetAtPoint(new Point(click.x, click.y))));
    page.addListener(
        SWT.KeyDown, key -> followAt(key.character == SWT.CR ? page.getCaretOffset() : -1));
    links = Widgets.row(right, 1, 0);
    GridLayoutFactory.fillDefaults().margins(14, 0).spacing(0, 2).applyTo(links);
    sash.setWeights(36, 64);
    list();
    BackgroundTask reading =
        new BackgroundTask(
            "Reading the manual",
            monitor -> Guide.read(),
            found -> {
              guide = found;
              list();
            },
            fault -> Dialogs.failure(getShell(), "Guide Not Read", fault));
    area.addDisposeListener(event -> reading.cancel());
  }

  private void list() {
    tree.offer(
        Stream.<ManualPage>concat(guide.pages().stream(), topics.stream())
            .map(
                each -> new SearchTree.Entry<>(each.heading(), each.title(), each.keywords(), each))
            .toList());
  }

  private void reveal(HelpTarget target) {
    turnTo(ManualTopic.of(topics, target.tag, target.field), target.field);
  }

  private void turnTo(ManualPage next, String place) {
    tree.select(next);
    show(next, place);
    page.setFocus();
  }

  private void followAt(int offset) {
    if (offset >= 0 && offset < page.getCharCount() && page.getSelectionCount() == 0) {
      StyleRange style = page.getStyleRangeAtOffset(offset);
      if (style != null && style.data instanceof String target) {
        follow(target);
      }
    }
  }

  /** Goes to a target such as {@code systems.md#standby}. */
  private void follow(String target) {
    String file = target.replaceFirst("#.*", "");
    String place = target.replaceFirst("[^#]*#?", "");
    if (file.equals(Guide.REFERENCE)) {
      // Its anchors are a kind's name, and what it is a kind of.
      String kind = place.replaceFirst("-[^-]*$", "");
      turnTo(
          topics.stream()
              .filter(topic -> topic.name().equals(kind))
              .findFirst()
              .orElse(topics.get(0)),
          "");
    } else {
      turnTo(guide.page(file).map(ManualPage.class::cast).orElse(shown), place);
    }
  }

  private void show(ManualPage next, String place) {
    shown = next;
    anchor = place;
    Stream.of(links.getChildren()).forEach(Control::dispose);
    List<Guide.Pointer> further =
        next instanceof ManualTopic topic ? guide.about(topic.name(), place) : List.of();
    for (Guide.Pointer pointer : further) {
      Widgets.link(links, "Read on: " + pointer.label(), () -> follow(pointer.target()))
          .setLayoutData(Widgets.wide(1));
    }
    Widgets.show(links, !further.isEmpty());
    links.getParent().layout(true, true);
    PageText text = new PageText();
    next.write(text);
    text.showIn(page, place);
  }
}
