package org.wearbench.engine.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;

/** The Fussell–Vesely importance of a system's units, as its result gives it, by their names. */
public record UnitImportance(Map<String, Double> byUnit) {
  /** That in a result, which may have none. */
  public static UnitImportance of(Result result) {
    Map<String, Double> byUnit = new HashMap<>();
    for (Table table : result.table("events").stream().toList()) {
      for (int row = 0; row < table.rows().size(); row++) {
        if (table.cell(row, "event") instanceof Cell.Text name
            && table.cell(row, "fussellVesely") instanceof Cell.Figure share) {
          byUnit.put(name.text(), share.value());
        }
      }
    }
    return new UnitImportance(byUnit);
  }

  /** That of the most important unit that a glyph shows. */
  public OptionalDouble of(Glyph glyph) {
    Double own = byUnit.get(glyph.origin().unit());
    return own != null || glyph.role() != Glyph.Role.FOLDED
        ? own == null ? OptionalDouble.empty() : OptionalDouble.of(own)
        : byUnit.entrySet().stream()
            .filter(unit -> glyph.shows(unit.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .max();
  }
}
