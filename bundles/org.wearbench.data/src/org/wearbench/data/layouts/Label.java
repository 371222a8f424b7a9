package org.wearbench.data.layouts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/**
 * A column of names that repeat, which may be those of units or only of groups.
 *
 * @param repeats the share of rows whose name has occurred before
 */
public record Label(int column, Names names, double repeats) {
  /** Fewer repeats than this may be slips in a list of serial numbers. */
  private static final double FEW = 0.1;

  /** What the header says that the names are of, the most telling first. */
  public enum Names {
    UNITS,
    UNKNOWN,
    GROUPS
  }

  /** The most telling label among some columns. */
  public static Optional<Label> among(Sheet sheet, List<Integer> columns) {
    return columns.stream()
        .flatMap(column -> of(sheet, column).stream())
        .min(Comparator.comparing(Label::names));
  }

  /** The label in a column, if it holds names and some repeat. */
  public static Optional<Label> of(Sheet sheet, int column) {
    ColumnProfile profile = sheet.profile(column);
    Names names = namesIn(sheet.header(column));
    if (!profile.isText() && !profile.isWhole()
        || profile.isEmpty()
        || Topic.MONEY.isIn(sheet.header(column))
        || Patterns.isHeadedAs(sheet, column, Role.IGNORE, Role.COUNT, Role.TIME, Role.VALUE)
            && names != Names.UNITS
        || profile.isConstant()
            && (names != Names.UNITS || UnitOfTime.named(profile.cells().get(0)).isPresent())) {
      return Optional.empty();
    }
    double repeats = 1 - (double) Patterns.groups(sheet, column).size() / sheet.sample().size();
    return repeats > 0 && (names == Names.UNITS || repeats >= FEW)
        ? Optional.of(new Label(column, names, repeats))
        : Optional.empty();
  }

  /** What a header says that its column names. */
  public static Names namesIn(Header header) {
    if (Topic.GROUP.isIn(header)
        || header.strength(Role.COVARIATE) > 0
        || !header.unit().isEmpty()
        || header.text().length() > 1 && Header.isUnit(header.text())) {
      return Names.GROUPS;
    }
    boolean numbered =
        header.has("id", "no", "tag", "serial")
            || header.words().size() > 1 && header.words().indexOf("number") > 0;
    return numbered || header.strength(Role.UNIT) > 0 && !Topic.PART.isIn(header)
        ? Names.UNITS
        : Names.UNKNOWN;
  }

  /** How strongly it says that units have several rows each, in points. */
  public double weight() {
    return switch (names) {
      case UNITS -> repeats < FEW ? 1 : 4;
      case UNKNOWN -> 1.5;
      case GROUPS -> 0;
    };
  }
}
