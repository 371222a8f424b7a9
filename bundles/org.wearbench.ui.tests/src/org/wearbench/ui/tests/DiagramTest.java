package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.Test;
import org.wearbench.engine.diagram.Glyph;
import org.wearbench.ui.diagram.DiagramCanvas;

/** Systems drawn with the mouse and the keys. */
class DiagramTest extends WorkbenchCase {
  private static final String PARTS =
      """
        <process id="slow" kind="exponential"><parameter name="rate" value="1"/></process>
        <component id="pump" process="slow"/>
        <component id="valve" process="slow"/>
      """;

  private Control diagram;
  private DiagramCanvas canvas;

  private void draw(String elements) throws IOException, CoreException {
    open(PARTS + elements);
    diagram = tab("Diagram");
    canvas = Screen.first(diagram, DiagramCanvas.class);
  }

  /** It takes four gestures, and lasts ∫(2e^−t − e^−2t)e^−t = 2/3. */
  @Test
  void twoPumpsAndAValveAreDraggedTogether() throws IOException, CoreException {
    draw("");
    drag("pump", canvas.place(0, 0));
    drag("pump", canvas.place(glyph("pump").x() + 50, glyph("pump").y() - 10));
    drag("valve", canvas.place(canvas.drawing().width() + 30, canvas.drawing().height() / 2));
    run();
    assertEquals(2.0 / 3, value("system", "meanLife"), 1e-9);
    Combo cutSets = Screen.all(diagram, Combo.class).skip(1).findFirst().orElseThrow();
    cutSets.select(2);
    Screen.send(cutSets, SWT.Selection);
    assertEquals(
        List.of("pump", "pump"),
        canvas.drawing().glyphs().stream().filter(canvas::isLit).map(Glyph::text).toList());
    study.document().undo();
    assertFalse(source().contains("<part subject=\"valve\""), source());
    assertTrue(source().contains("<system id=\"system\" kind=\"parallel\">"), source());
  }

  @Test
  void componentsAreDraggedFromTheTreeOverTheTab() throws IOException, CoreException {
    draw("<system id=\"line\" kind=\"series\"><part subject=\"pump\"/></system>");
    Tree tree = Screen.first(tab("Study"), Tree.class);
    tree.selectAll();
    ((Widget) tree.getData(DND.DRAG_SOURCE_KEY)).notifyListeners(DND.DragStart, new Event());
    CTabFolder tabs = (CTabFolder) diagram.getParent();
    Rectangle label = tabs.getItem(1).getBounds();
    carry(tabs, DND.DragOver, new Point(label.x + 2, label.y + 2));
    assertEquals(1, tabs.getSelectionIndex());
    carry(canvas, DND.Drop, canvas.place(canvas.drawing().width(), canvas.drawing().height() / 2));
    run();
    // The pump and the valve went in, but neither the process nor the system itself.
    assertEquals(1.0 / 3, value("line", "meanLife"), 1e-9);
  }

  private static void carry(Control target, int type, Point to) {
    ((Widget) target.getData(DND.DROP_TARGET_KEY)).notifyListeners(type, at(target.toDisplay(to)));
  }

  @Test
  void aBridgeIsLinkedAndAPartOfItWrapped() throws IOException, CoreException {
    draw("<system id=\"mains\" kind=\"network\"/>");
    choose("pump");
    mouse(centre("in"), centre("out"));
    key(0, SWT.ESC);
    mouse(centre("pump"), centre("pump"));
    key(0, 's');
    choose("valve");
    mouse(centre("in"), centre("n1"));
    mouse(centre("valve"), centre("valve"));
    key(SWT.MOD1, 'c');
    Screen.pick(canvas.getMenu(), "Wrap In", "Standby");
    mouse(centre("valve"), centre("valve"));
    key(0, 'v');
    run();
    assertEquals(2, value("standby", "meanLife"), 1e-9);
    assertEquals(2, value("mains", "cutSets"));
  }

  @Test
  void aTreeIsDrawnFoldedAndSearched() throws IOException, CoreException {
    draw("<system id=\"tree\" kind=\"fault-tree\"/>");
    drag("valve", canvas.place(0, 0));
    drag("Gate: and", centre("top"));
    drag("pump", centre("G1"));
    drag("pump", centre("G1"));
    run();
    assertEquals(2.0 / 3, value("tree", "meanLife"), 1e-9);
    mouse(centre("G1"), centre("G1"));
    key(0, ' ');
    assertEquals(3, canvas.drawing().glyphs().size());
    Text search = Screen.first(diagram, Text.class);
    search.setText("pump-2");
    Screen.send(search, SWT.DefaultSelection);
    assertEquals(List.of(glyph("pump-2")), canvas.selection());
    key(0, SWT.DEL);
    assertFalse(source().contains("pump-2"), source());
  }

  private Glyph glyph(String text) {
    return canvas.drawing().glyphs().stream()
        .filter(glyph -> glyph.text().equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + text + " in " + source()));
  }

  private Point centre(String text) {
    Glyph glyph = glyph(text);
    return canvas.place(glyph.x() + glyph.width() / 2, glyph.y() + glyph.height() / 2);
  }

  private Control choose(String piece) {
    org.eclipse.swt.widgets.List palette =
        Screen.first(diagram, org.eclipse.swt.widgets.List.class);
    palette.select(palette.indexOf(piece));
    return palette;
  }

  private void drag(String piece, Point to) {
    Control palette = choose(piece);
    Screen.send(palette, SWT.MouseDown, at(new Point(1, 1)));
    Screen.send(palette, SWT.MouseUp, at(canvas.getDisplay().map(canvas, palette, to)));
  }

  private void mouse(Point from, Point to) {
    Screen.send(canvas, SWT.MouseDown, at(from));
    Screen.send(canvas, SWT.MouseUp, at(to));
  }

  private void key(int modifiers, int code) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = code;
    Screen.send(canvas, SWT.KeyDown, event);
  }

  private static Event at(Point point) {
    Event event = new Event();
    event.button = 1;
    event.x = point.x;
    event.y = point.y;
    return event;
  }
}
