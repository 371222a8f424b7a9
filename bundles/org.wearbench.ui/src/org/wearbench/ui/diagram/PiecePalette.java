package org.wearbench.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Styles;

/** The components and systems of the study, and the new things that a diagram can take. */
final class PiecePalette {
  private static final List<Piece> NEW_COMPONENTS =
      List.of(
          new Piece.NewComponent("New: Weibull life", "weibull"),
          new Piece.NewComponent("New: constant rate", "exponential"),
          new Piece.NewComponent("New: repairable", "repairable"),
          new Piece.NewComponent("New: gamma wear", "gamma"));

  private final org.eclipse.swt.widgets.List list;
  private List<Piece> pieces = List.of();
  private List<Tag> subjects = List.of();

  PiecePalette(Composite parent) {
    list = new org.eclipse.swt.widgets.List(parent, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
    AccessibleNames.set(list, "What can be added");
    list.setFont(Styles.small());
    list.setToolTipText(
        "Drag into the diagram: beside a block for series, above or below it for parallel.");
  }

  Control control() {
    return list;
  }

  /** The chosen piece; the first until another is chosen. */
  Piece chosen() {
    return pieces.get(Math.max(0, list.getSelectionIndex()));
  }

  /** Those of some elements that the diagram can take: the other subjects of its own study. */
  List<Piece> piecesOf(List<Tag> elements) {
    return elements.stream()
        .filter(Set.copyOf(subjects)::contains)
        .<Piece>map(
            subject ->
                new Piece.Existing(
                    Attributes.label(subject), Map.of(BlockEdits.SUBJECT, Attributes.id(subject))))
        .toList();
  }

  void refresh(StudyDocument document, String shown, boolean tree) {
    List<Piece> offered = new ArrayList<>();
    if (tree) {
      offered.add(new Piece.NewEvent("Basic event"));
      for (FaultTree.Connective connective : FaultTree.Connective.values()) {
        offered.add(new Piece.NewGate("Gate: " + connective.word(), connective));
      }
    }
    subjects =
        Stream.of(ElementTypes.COMPONENT, ElementTypes.SYSTEM)
            .flatMap(type -> Attributes.children(document.study(), type.tag()).stream())
            .filter(subject -> !Attributes.id(subject).equals(shown))
            .toList();
    offered.addAll(piecesOf(subjects));
    offered.addAll(NEW_COMPONENTS);
    if (!offered.equals(pieces)) {
      int kept = pieces.isEmpty() ? 0 : Math.max(0, offered.indexOf(chosen()));
      pieces = offered;
      list.setItems(pieces.stream().map(Piece::label).toArray(String[]::new));
      list.select(kept);
    }
  }
}
