package org.wearbench.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.wearbench.engine.diagram.Folding;
import org.wearbench.engine.diagram.Glyph;
import org.wearbench.engine.diagram.SystemLayout;
import org.wearbench.engine.diagram.TreeLayout;

/** Finds gates, events and blocks in a system, and the folds that hide them. */
record DiagramSearch(SystemLayout layout, String system) {
  private static final int ALL = Integer.MAX_VALUE;

  /** A glyph, and the keys of the groups and gates that must be open for it to show. */
  record Match(Glyph glyph, List<String> around) {}

  /** The glyphs that pass a test, from the drawing in which nothing is folded. */
  List<Match> find(Predicate<Glyph> test) {
    List<Glyph> glyphs = layout.draw(system, new Folding(ALL, Map.of(), ALL)).glyphs();
    Map<String, Glyph> byKey = new HashMap<>();
    glyphs.forEach(glyph -> byKey.putIfAbsent(glyph.origin().key(), glyph));
    return glyphs.stream()
        .filter(test)
        .map(glyph -> new Match(glyph, around(glyph, byKey)))
        .toList();
  }

  /** The first glyph of each of some units. */
  List<Match> units(List<String> names) {
    Set<String> left = new HashSet<>(names);
    return find(glyph -> left.remove(glyph.origin().unit()));
  }

  private static List<String> around(Glyph glyph, Map<String, Glyph> byKey) {
    List<String> keys = new ArrayList<>();
    String key = glyph.origin().key();
    for (int end = key.indexOf('/'); end >= 0; end = key.indexOf('/', end + 1)) {
      keys.add(key.substring(0, end));
    }
    String tree = key.substring(0, Math.max(0, key.indexOf(TreeLayout.foldKey("", ""))));
    Glyph gate = byKey.get(TreeLayout.foldKey(tree, glyph.origin().gate()));
    for (; gate != null; gate = byKey.get(TreeLayout.foldKey(tree, gate.origin().gate()))) {
      keys.add(gate.origin().key());
    }
    return keys;
  }
}
