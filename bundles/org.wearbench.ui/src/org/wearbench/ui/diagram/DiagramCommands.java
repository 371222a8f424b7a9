package org.wearbench.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.wearbench.core.kind.Installed;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.diagram.Glyph;
import org.wearbench.engine.diagram.SystemLayout;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.structure.Drawable;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.outline.ElementDrag;
import org.wearbench.ui.widgets.Widgets;

/** The mouse, the keys and the menu of a diagram. Whatever the mouse does, a key does too. */
final class DiagramCommands {
  private static final double ZOOM_STEP = 1.25;

  /** A press becomes a drag after so many pixels. */
  private static final int DRAG = 5;

  private record KeyCommand(String text, String keys, int stroke, Runnable work) {}

  private final DiagramPage page;
  private final DiagramCanvas canvas;
  private final PiecePalette palette;
  private final DiagramEdits edits;
  private final List<KeyCommand> commands = new ArrayList<>();
  private List<Piece> copied = List.of();
  private Optional<Point> pressed = Optional.empty();

  DiagramCommands(
      DiagramPage page, DiagramCanvas canvas, PiecePalette palette, DiagramEdits edits) {
    this.page = page;
    this.canvas = canvas;
    this.palette = palette;
    this.edits = edits;
    declare();
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, event -> hover(event, canvas));
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, event -> page.openSelection());
    Control list = palette.control();
    list.addListener(SWT.MouseDown, event -> pressed = Optional.of(new Point(event.x, event.y)));
    list.addListener(SWT.MouseMove, event -> hover(event, list));
    list.addListener(
        SWT.MouseUp,
        event -> drop(event, list).ifPresent(spot -> insert(spot, List.of(palette.chosen()))));
    list.addListener(
        SWT.DefaultSelection, event -> add(DropSpot.Side.RIGHT, List.of(palette.chosen())));
    acceptElements();
    canvas.setMenu(menu(this::fill));
  }

  /** Takes what is dragged from the study's tree or the Outline. */
  private void acceptElements() {
    DropTarget target = ElementDrag.onto(canvas);
    Supplier<List<Piece>> carried = () -> palette.piecesOf(ElementDrag.carried());
    Function<Event, Optional<DropSpot>> spot =
        event ->
            canvas
                .spotAt(canvas.toControl(event.x, event.y))
                .filter(any -> !carried.get().isEmpty());
    target.addListener(
        DND.DragOver,
        event -> {
          Optional<DropSpot> place = spot.apply(event);
          canvas.hint(place);
          event.detail = place.isPresent() ? DND.DROP_COPY : DND.DROP_NONE;
        });
    target.addListener(DND.DragLeave, event -> canvas.hint(Optional.empty()));
    target.addListener(
        DND.Drop, event -> spot.apply(event).ifPresent(place -> insert(place, carried.get())));
  }

  /** A menu that is filled each time it opens. */
  Menu menu(IMenuListener filler) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    return menu.createContextMenu(canvas);
  }

  void fill(IMenuManager menu) {
    MenuManager groups = new MenuManager("Wrap In");
    fillGroups(groups);
    menu.add(groups);
    for (KeyCommand command : commands) {
      menu.add(
          Widgets.action(
              command.text() + "\t" + command.keys() + " ", () -> page.attempt(command.work())));
    }
  }

  private void declare() {
    Supplier<List<Piece>> chosen = () -> List.of(palette.chosen());
    on("Add in Series", "S", 's', () -> add(DropSpot.Side.RIGHT, chosen.get()));
    on(
        "Add in Series, Before",
        "Shift+S",
        SWT.SHIFT | 's',
        () -> add(DropSpot.Side.LEFT, chosen.get()));
    on("Add in Parallel", "P", 'p', () -> add(DropSpot.Side.BELOW, chosen.get()));
    on("Link Two Nodes", "L", 'l', () -> edits.link(canvas.selection(), palette.chosen()));
    on("Group…", "G", 'g', () -> menu(this::fillGroups).setVisible(true));
    on(
        "Cut",
        "Ctrl+X",
        SWT.MOD1 | 'x',
        () -> {
          copy();
          edits.remove(canvas.selection(), true);
        });
    on("Copy", "Ctrl+C", SWT.MOD1 | 'c', this::copy);
    on("Paste in Series", "Ctrl+V", SWT.MOD1 | 'v', () -> add(DropSpot.Side.RIGHT, copied));
    on("Paste in Parallel", "V", 'v', () -> add(DropSpot.Side.BELOW, copied));
    on("Delete", "Del", SWT.DEL, () -> edits.remove(canvas.selection(), false));
    on("Rename Gate or Event…", "R", 'r', page::rename);
    on("Open or Fold", "Space", ' ', page::openSelection);
    on("Properties", "Enter", SWT.CR, page::toggleForm);
    on("Find", "F", 'f', page::focusSearch);
    on("Zoom In", "+", '+', () -> canvas.zoomBy(ZOOM_STEP));
    on("Zoom Out", "-", '-', () -> canvas.zoomBy(1 / ZOOM_STEP));
    on("Zoom to Fit", "0", '0', () -> canvas.fit(0));
    on("New System…", "N", 'n', () -> menu(this::fillSystems).setVisible(true));
    on("Export as Open-PSA…", "E", 'e', page::export);
  }

  private void on(String text, String keys, int stroke, Runnable work) {
    commands.add(new KeyCommand(text, keys, stroke, work));
  }

  void fillSystems(IMenuManager menu) {
    for (Installed<?> kind : InstalledKinds.installed(ElementTypes.SYSTEM)) {
      menu.add(Widgets.action(InstalledKinds.label(kind), () -> edits.newSystem(kind.name())));
    }
  }

  private void fillGroups(IMenuManager menu) {
    BiConsumer<String, String> offer =
        (label, kind) ->
            menu.add(
                Widgets.action(
                    label, () -> page.attempt(() -> edits.wrap(canvas.selection(), kind))));
    if (canvas.selection().stream().anyMatch(glyph -> edits.tree(glyph).isPresent())) {
      Arrays.stream(FaultTree.Connective.values())
          .forEach(type -> offer.accept(type.word(), type.word()));
    } else {
      InstalledKinds.installed(ElementTypes.SYSTEM).stream()
          .filter(
              kind ->
                  SystemLayout.arrangement(Catalogues.installed(), kind.name())
                      != Drawable.Arrangement.TREE)
          .forEach(kind -> offer.accept(InstalledKinds.label(kind), kind.name()));
    }
  }

  private void key(Event event) {
    int modifiers = event.stateMask & SWT.MODIFIER_MASK;
    boolean adding = modifiers == SWT.SHIFT;
    // Signs and digits lie on other keys, some shifted, in other keyboard layouts.
    int stroke = "+-0".indexOf(event.character) >= 0 ? event.character : modifiers | event.keyCode;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> canvas.step(-1, 0, adding);
      case SWT.ARROW_RIGHT -> canvas.step(1, 0, adding);
      case SWT.ARROW_UP -> canvas.step(0, -1, adding);
      case SWT.ARROW_DOWN -> canvas.step(0, 1, adding);
      case SWT.ESC -> canvas.select(Optional.empty(), false);
      default ->
          commands.stream()
              .filter(command -> command.stroke() == stroke)
              .forEach(command -> page.attempt(command.work()));
    }
  }

  private void copy() {
    copied = canvas.selection().stream().flatMap(glyph -> edits.piece(glyph).stream()).toList();
  }

  private void add(DropSpot.Side side, List<Piece> pieces) {
    insert(new DropSpot(canvas.selection().stream().reduce((first, last) -> last), side), pieces);
  }

  private void insert(DropSpot spot, List<Piece> pieces) {
    if (!pieces.isEmpty()) {
      page.attempt(() -> edits.insert(page.shown(), spot, pieces));
      canvas.setFocus();
    }
  }

  private void press(Event event) {
    canvas.setFocus();
    Point point = new Point(event.x, event.y);
    Optional<Glyph> glyph = canvas.glyphAt(point);
    if (event.button == 1 || glyph.filter(canvas.selection()::contains).isEmpty()) {
      canvas.select(glyph, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
    }
    pressed = glyph.filter(found -> event.button == 1).map(found -> point);
  }

  private void release(Event event) {
    Optional<Glyph> from = pressed.flatMap(canvas::glyphAt);
    Optional<DropSpot> spot = drop(event, canvas);
    if (from.isEmpty() || spot.isEmpty() || spot.get().glyph().equals(from)) {
      return;
    }
    page.attempt(
        () -> {
          if (from.get().role() == Glyph.Role.NODE) {
            edits.link(
                Stream.concat(from.stream(), spot.get().glyph().stream()).toList(),
                palette.chosen());
          } else {
            edits.move(page.shown(), from.get(), spot.get());
          }
        });
  }

  private void hover(Event event, Control source) {
    if (pressed.isPresent()) {
      canvas.hint(spot(event, source));
    } else if (source == canvas) {
      canvas.setToolTipText(
          canvas.glyphAt(new Point(event.x, event.y)).map(page::describe).orElse(""));
    }
  }

  private Optional<DropSpot> drop(Event event, Control source) {
    Optional<DropSpot> spot = spot(event, source);
    pressed = Optional.empty();
    canvas.hint(Optional.empty());
    return spot;
  }

  private Optional<DropSpot> spot(Event event, Control source) {
    return pressed
        .filter(start -> Math.hypot(event.x - start.x, event.y - start.y) > DRAG)
        .flatMap(start -> canvas.spotAt(canvas.getDisplay().map(source, canvas, event.x, event.y)));
  }
}
