package org.wearbench.data.roles;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/**
 * What each column of a sheet holds: as the study says, or else as its header does. A reader
 * settles the rest by their contents.
 */
public final class ColumnRoles {
  private static final int LISTED = 20;
  private static final String BY_STUDY = "the study";
  private final Sheet sheet;
  private final Set<Role> wanted;
  private final Map<Integer, Role> roles = new TreeMap<>();
  private final Map<Integer, String> grounds = new HashMap<>();
  private final Set<Integer> unsettled = new HashSet<>();
  private boolean guessed;
  private final Map<Integer, Optional<Role>> suggestions = new HashMap<>();

  /**
   * Applies the roles that the study gives.
   *
   * @param own the roles that this kind of data has, besides covariates and ignored columns
   */
  public ColumnRoles(Sheet sheet, Set<Role> own) {
    this.sheet = sheet;
    wanted = EnumSet.of(Role.COVARIATE, Role.IGNORE);
    wanted.addAll(own);
    for (DataSource.ColumnRole named : sheet.source().columns()) {
      Role role = Role.valueOf(named.role().toUpperCase(Locale.ROOT));
      int column = named(named.name());
      if (!wanted.contains(role)) {
        throw new Problem(
            "column.role",
            "This kind of dataset has no column of the role \""
                + named.role()
                + "\". Use one of: "
                + wanted.stream().map(Role::word).collect(Collectors.joining(", "))
                + ".");
      }
      if (roles.containsKey(column)) {
        throw new Problem(
            "column.name", "Two roles are given to " + sheet.name(column) + ". Keep one.");
      }
      claim(column, role, BY_STUDY);
    }
  }

  private int named(String name) {
    String text = Cells.clean(name);
    List<String> words = Header.of(text).words();
    for (IntPredicate test :
        List.<IntPredicate>of(
            column -> sheet.header(column).text().equals(text),
            column -> sheet.header(column).text().equalsIgnoreCase(text),
            column -> !words.isEmpty() && sheet.header(column).words().equals(words),
            column -> text.equals(Integer.toString(column + 1)))) {
      int[] found = IntStream.range(0, sheet.width()).filter(test).toArray();
      if (found.length > 1) {
        throw new Problem(
            "column.name",
            "Several columns are headed "
                + Cells.quoted(name)
                + ". Name one by its number, counted from 1.");
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    throw new Problem(
        "column.name",
        "There is no column "
            + Cells.quoted(name)
            + ". "
            + Names.suggest(
                text,
                sheet
                    .columns()
                    .limit(10L * LISTED)
                    .mapToObj(
                        column ->
                            sheet.header(column).text().isEmpty()
                                ? Integer.toString(column + 1)
                                : sheet.header(column).text())
                    .toList()));
  }

  public Sheet sheet() {
    return sheet;
  }

  /** The role that a column's header suggests, if its contents allow it. */
  public Optional<Role> suggested(int column) {
    return suggestions.computeIfAbsent(column, this::suggest);
  }

  private Optional<Role> suggest(int column) {
    Header header = sheet.header(column);
    ColumnProfile profile = sheet.profile(column);
    boolean dates = TimeColumn.holdsDates(header, profile);
    if (Topic.MONEY.isIn(header) && !dates && !profile.isText()) {
      return Optional.of(Role.COVARIATE);
    }
    Set<Role> possible = EnumSet.copyOf(wanted);
    if (profile.isText()) {
      // A header that is the role's own name keeps it, so that the cell at fault gets named.
      Stream.of(Role.ENTRY, Role.START, Role.LOWER, Role.UPPER, Role.TIME, Role.COUNT, Role.VALUE)
          .filter(role -> header.strength(role) < 3 && profile.numbers() + profile.dates() == 0)
          .forEach(possible::remove);
    }
    if (profile.isRowNumbers()
            && header.has("n", "number", "nb", "nombre", "units")
            && !header.has("of", "in", "de", "d", "count")
        || !profile.isWhole() && header.strength(Role.COUNT) < 3
        || CountColumns.isOfOtherThings(header)) {
      possible.remove(Role.COUNT);
    }
    if (profile.isRowNumbers() && profile.filled() > 3
        || header.isOrdinal() && !profile.isStatus()) {
      possible.remove(Role.EVENT);
    }
    if (header.has("no", "number", "id")) {
      possible.remove(Role.ENTRY);
    }
    if (profile.isEmpty()) {
      possible.removeIf(role -> header.strength(role) < 2);
    }
    if (dates) {
      Stream.of(Role.EVENT, Role.VALUE, Role.UNIT, Role.MODE)
          .filter(role -> role != Role.UNIT || header.strength(role) < 2)
          .forEach(possible::remove);
    }
    return header
        .role(possible)
        .or(
            () ->
                dates && wanted.contains(Role.TIME) && header.strength(Role.EVENT) > 0
                    ? Optional.of(Role.TIME)
                    : Optional.empty());
  }

  /** The columns that have a role already, or else those whose headers name it best. */
  public List<Integer> candidates(Role role) {
    if (has(role)) {
      return all(role);
    }
    List<Integer> named =
        free().stream().filter(column -> suggested(column).equals(Optional.of(role))).toList();
    int best = named.stream().mapToInt(column -> merit(column, role)).max().orElse(0);
    return named.stream().filter(column -> merit(column, role) == best).toList();
  }

  /**
   * Ages are worth more than dates, and dates than times of day. A column of "mm" headed "Unit"
   * names no units.
   */
  private int merit(int column, Role role) {
    ColumnProfile profile = sheet.profile(column);
    boolean poor =
        profile.isEmpty()
            || role == Role.UNIT && (profile.isConstant() || profile.isAllDifferent())
            || role == Role.EVENT && !profile.isStatus();
    int form =
        role != Role.TIME
            ? 0
            : profile.isClocks() ? 0 : TimeColumn.holdsDates(sheet.header(column), profile) ? 1 : 2;
    return (poor ? 0 : 100) + 10 * form + sheet.header(column).strength(role);
  }

  /**
   * Gives each of some roles to the column whose header names it.
   *
   * @throws Problem if several do so equally well
   */
  public void byHeaders(Role... some) {
    for (Role role : some) {
      List<Integer> candidates = candidates(role);
      if (candidates.size() > 1) {
        throw doubt(role, candidates);
      }
      if (!has(role)) {
        candidates.forEach(column -> claim(column, role, "its header"));
      }
    }
  }

  /** Asks which of several columns has a role. */
  public Problem doubt(Role role, List<Integer> candidates) {
    if (!has(role)) {
      sheet.ask(candidates.stream().map(column -> answer(column, role, "")).toList());
    }
    return new Problem(
        "column",
        "The "
            + role.word()
            + " could be in any of "
            + names(candidates)
            + ". Name one with "
            + role.tag()
            + ".");
  }

  /** The column of a role that must be there. */
  public int require(Role role) {
    return find(role)
        .orElseThrow(
            () ->
                new Problem(
                    "column",
                    "No column is recognised as the "
                        + role.word()
                        + ", among "
                        + names(sheet.columns().boxed().toList())
                        + ". Name it with "
                        + role.tag()
                        + "; if the cells are not cut as they should be, set separator=\"…\" or"
                        + " headerLine=\"…\"."));
  }

  public void claim(int column, Role role, String ground) {
    roles.put(column, role);
    grounds.put(column, ground);
  }

  public void byContents(int column, Role role) {
    claim(column, role, "its contents");
  }

  public boolean has(Role role) {
    return roles.containsValue(role);
  }

  public boolean isGiven(int column) {
    return BY_STUDY.equals(grounds.get(column));
  }

  public Optional<Integer> find(Role role) {
    return all(role).stream().findFirst();
  }

  public List<Integer> all(Role role) {
    return roles.keySet().stream().filter(column -> roles.get(column) == role).toList();
  }

  /** The columns that have no role yet. */
  public List<Integer> free() {
    return sheet.columns().filter(column -> !roles.containsKey(column)).boxed().toList();
  }

  /**
   * The free columns that may hold something: no notes, summaries, empty columns or bare row
   * numbers.
   */
  public List<Integer> open() {
    return free().stream()
        .filter(
            column ->
                !suggested(column).equals(Optional.of(Role.IGNORE))
                    && !sheet.profile(column).isEmpty()
                    && !(sheet.isHeaded()
                        && sheet.header(column).words().isEmpty()
                        && sheet.profile(column).isRowNumbers()
                        && sheet.columns().count() > 2))
        .toList();
  }

  /**
   * Makes covariates of the open columns that have a name, unless they hold identifiers or free
   * text.
   */
  void claimCovariates() {
    for (int column : open()) {
      ColumnProfile profile = sheet.profile(column);
      boolean identifiers =
          !profile.isNumeric() && profile.distinct() > 500 && profile.isMostlyDifferent();
      if (!identifiers && !sheet.header(column).text().isEmpty()) {
        claim(column, Role.COVARIATE, "being left over");
      }
    }
  }

  public String names(List<Integer> columns) {
    return columns.stream().limit(LISTED).map(sheet::name).collect(Collectors.joining(", "))
        + (columns.size() > LISTED ? " and " + (columns.size() - LISTED) + " more" : "");
  }

  /** Says what each column was taken for. Neighbours with the role of a value share a row. */
  public Table table() {
    Table.Builder table =
        Table.builder("columns", "How the columns were read")
            .column("column", "Column", "")
            .column("header", "Header", "")
            .column("role", "Role", "")
            .column("unit", "Unit", "")
            .column("ground", "Known by", "");
    int[] columns = sheet.columns().toArray();
    for (int i = 0; i < columns.length; i++) {
      int first = columns[i];
      Role role = roles.getOrDefault(first, Role.IGNORE);
      while ((role == Role.VALUE || role == Role.FAILURES)
          && i + 1 < columns.length
          && roles.get(columns[i + 1]) == role) {
        i++;
      }
      boolean several = columns[i] != first;
      table.row(
          Cell.of((first + 1) + (several ? " to " + (columns[i] + 1) : "")),
          Cell.of(
              sheet.header(first).text()
                  + (several && sheet.isHeaded() ? " to " + sheet.header(columns[i]).text() : "")),
          Cell.of(role == Role.IGNORE ? "not used" : role.word()),
          Cell.of(role == Role.TIME ? sheet.header(first).timeUnit() : sheet.header(first).unit()),
          Cell.of(grounds.getOrDefault(first, "")));
    }
    return table.build();
  }

  /** The answer that gives a role to a column. */
  public Answer answer(int column, Role role, String meaning) {
    return new Answer(
        meaning.isEmpty() ? "" : sheet.name(column) + " " + meaning, instructions(column, role));
  }

  /**
   * How a study gives a role to a column: by its header where that is its own, or else by its
   * number.
   */
  public Instructions instructions(int column, Role role) {
    String text = sheet.header(column).text();
    String number = Integer.toString(column + 1);
    return new Instructions(
        Map.of(),
        Stream.of(text, number)
            // The command line could take such a name for something else.
            .filter(
                name ->
                    name.matches("[\\p{L}\\p{N}][^=]*")
                        && IntStream.range(0, sheet.width())
                            .noneMatch(
                                other ->
                                    other != column && sheet.header(other).text().equals(name)))
            .limit(1)
            .map(name -> new DataSource.ColumnRole(role.word(), name))
            .toList());
  }

  /**
   * Keeps a column's role out of a new study, so that the warning about it is given at each run.
   */
  public void leaveUnsettled(int column) {
    unsettled.add(column);
  }

  /** Whether a new study should state this column's role, which the user has not. */
  public boolean isToBeStated(int column) {
    return !isGiven(column) && !unsettled.contains(column);
  }

  /** The role of a column; one without any is ignored. */
  public Role of(int column) {
    return roles.getOrDefault(column, Role.IGNORE);
  }

  /** Whether the contents of the columns had to choose between several ways to read them. */
  public boolean isGuessed() {
    return guessed;
  }

  public void setGuessed(boolean guessed) {
    this.guessed = guessed;
  }
}
