package org.wearbench.ui.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Parameter;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.Spec;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.format.TagSetting;
import org.wearbench.model.study.Tag;

/** The rows of one sort inside an element, such as the tasks of a plant, as cells of text. */
public final class RowSheet {
  /** What a cell holds for a parameter that is to be found. */
  public static final String FIND = "find";

  /** A column, which holds an attribute or else a parameter. */
  public record Column(Parameter declared, boolean attribute) {
    boolean isHeaded(String header) {
      String bare = header.replaceFirst("\\s*\\(.*", "").strip();
      return bare.equalsIgnoreCase(declared.name()) || bare.equalsIgnoreCase(declared.label());
    }
  }

  /** The attributes that say what a row is about go before its kind. */
  private static final int LEADING = 2;

  private final StudyDocument document;
  private final Tag element;
  private final ElementType type;

  /** The rows of a type in an element. */
  public RowSheet(StudyDocument document, Tag element, ElementType type) {
    this.document = document;
    this.element = element;
    this.type = type;
  }

  /** The rows, in their order. */
  public List<Tag> rows() {
    return Attributes.children(element, type.tag());
  }

  /** The columns that the rows and their kinds call for, and any for what no plug-in declares. */
  public List<Column> columns() {
    Map<String, Column> columns = new LinkedHashMap<>();
    BiConsumer<Parameter, Boolean> add =
        (declared, attribute) ->
            columns.putIfAbsent(declared.name(), new Column(declared, attribute));
    add.accept(text(Attributes.NAME, "Name"), true);
    type.declaration().parameters().stream()
        .limit(LEADING)
        .forEach(declared -> add.accept(declared, true));
    type.kinds().ifPresent(any -> add.accept(text(Attributes.KIND, "Kind"), true));
    rows().stream()
        .flatMap(row -> ofKind(row).stream())
        .forEach(declared -> add.accept(declared, false));
    type.declaration().parameters().forEach(declared -> add.accept(declared, true));
    type.parameters().forEach(declared -> add.accept(declared, false));
    for (Tag row : rows()) {
      Tags.attributes(row).keySet().stream()
          .filter(name -> !name.contains(":"))
          .forEach(name -> add.accept(text(name, name), true));
      Attributes.children(row, Spec.PARAMETER).stream()
          .map(listed -> Attributes.get(listed, Attributes.NAME).strip())
          .forEach(name -> add.accept(text(name, name), false));
    }
    return List.copyOf(columns.values());
  }

  /** What a cell holds; empty where the default applies. */
  public String text(Tag row, Column column) {
    String name = column.declared.name();
    if (column.attribute) {
      return Attributes.get(row, name);
    }
    String value = Attributes.get(row, name, Attributes.VALUE);
    boolean open =
        declaration(row, column)
            .filter(
                own ->
                    own.role() == Parameter.Role.FINDABLE
                        && (own.defaultText().isEmpty() || listed(row, name).isPresent()))
            .isPresent();
    return value.isBlank() && open ? FIND : value;
  }

  /** What is wrong with a cell, as far as it alone can tell. */
  public Optional<String> objection(Tag row, Column column) {
    String text = text(row, column);
    if (text.isBlank() || text.equals(FIND) && !column.attribute) {
      return Optional.empty();
    }
    Optional<Parameter> declared = declaration(row, column);
    return declared.isEmpty()
        ? Optional.of("This row's kind has no " + column.declared.name() + ". Empty the cell.")
        : Attributes.objection(declared.get(), text);
  }

  /** What may be chosen in a column; none where anything may be typed. */
  public List<String> choices(Column column) {
    Parameter declared = column.declared;
    if (column.attribute && declared.name().equals(Attributes.KIND)) {
      return InstalledKinds.installed(type).stream().map(Installed::name).toList();
    }
    if (declared.role() == Parameter.Role.FINDABLE) {
      return List.of(FIND);
    }
    if (declared.type() == Parameter.Type.CHOICE) {
      return declared.choices();
    }
    // A column that is named after a sort of row, such as crew, names one of those.
    return Stream.concat(
            document.elements().stream()
                .filter(other -> declared.choices().contains(Tags.name(other)))
                .map(Attributes::id),
            Attributes.children(element, declared.name()).stream()
                .map(other -> Attributes.get(other, Attributes.NAME)))
        .toList();
  }

  /** Sets a cell, as one step to undo. */
  public void set(Tag row, Column column, String text) {
    if (!text.equals(text(row, column))) {
      document.edit("Change " + column.declared.label(), () -> write(row, column, text));
    }
  }

  /** Adds a row with a name of its own. */
  public void add() {
    document.edit("Add " + type.declaration().label(), this::append);
  }

  /**
   * The rows under their headings, as a spreadsheet takes them. Text that it would run as a formula
   * is marked as text.
   */
  public String copy() {
    List<Column> columns = columns();
    return Stream.concat(
            Stream.of(columns.stream().map(column -> column.declared.name())),
            rows().stream().map(row -> columns.stream().map(column -> text(row, column))))
        .map(RowSheet::forSpreadsheet)
        .collect(Collectors.joining());
  }

  /** A line of cells for the clipboard, in which a spreadsheet finds no formula. */
  public static String forSpreadsheet(Stream<String> cells) {
    return cells
        .map(
            cell ->
                cell.replaceAll("[\\t\\r\\n]", " ")
                    .replaceFirst("^(?=[=@]|[-+](?![\\d.eE+-]*$))", "'"))
        .collect(Collectors.joining("\t", "", "\n"));
  }

  /**
   * Takes cells from a spreadsheet, as one step to undo. Under a line of headings, each line
   * changes the row of its name or adds one. Without headings, the cells go in from a place, and
   * further rows are added.
   *
   * @throws Problem if a cell would have no column
   */
  public void paste(String clipboard, int firstRow, int firstColumn) {
    List<List<String>> lines =
        clipboard
            .lines()
            .filter(line -> !line.isBlank())
            .map(
                line ->
                    Arrays.stream(line.stripTrailing().split("\t"))
                        .map(RowSheet::unquoted)
                        .toList())
            .toList();
    if (lines.isEmpty()) {
      throw new Problem("The clipboard holds no cells. Copy some rows from a spreadsheet first.");
    }
    List<Column> known = new ArrayList<>(columns());
    known.add(new Column(text("note", "Note"), true));
    InstalledKinds.installed(type)
        .forEach(
            kind ->
                kind.kind()
                    .declaration()
                    .parameters()
                    .forEach(declared -> known.add(new Column(declared, false))));
    List<String> first = lines.get(0);
    boolean headed =
        2
                    * first.stream()
                        .filter(cell -> known.stream().anyMatch(column -> column.isHeaded(cell)))
                        .count()
                > first.size()
            && lines.size() > 1;
    List<Column> targets =
        headed
            ? first.stream()
                .map(
                    header ->
                        known.stream()
                            .filter(column -> column.isHeaded(header))
                            .findFirst()
                            .orElseThrow(
                                () ->
                                    new Problem(
                                        "No column is headed \""
                                            + header
                                            + "\". "
                                            + Names.suggest(
                                                header,
                                                known.stream()
                                                    .map(column -> column.declared.name())
                                                    .distinct()
                                                    .toList()))))
                .toList()
            : columns().subList(firstColumn, columns().size());
    List<List<String>> cells = lines.subList(headed ? 1 : 0, lines.size());
    if (cells.stream().anyMatch(line -> line.size() > targets.size())) {
      throw new Problem(
          "A line has more cells than the "
              + targets.size()
              + " columns that are there for it. Copy the headings too, or fewer columns.");
    }
    fill(cells, targets, headed, firstRow);
  }

  private void fill(List<List<String>> cells, List<Column> targets, boolean headed, int firstRow) {
    int names =
        IntStream.range(0, targets.size())
            .filter(i -> targets.get(i).declared.name().equals(Attributes.NAME))
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    document.edit(
        "Paste",
        () -> {
          for (int i = 0; i < cells.size(); i++) {
            List<String> line = cells.get(i);
            Tag row =
                (headed
                        ? rows().stream()
                            .filter(
                                old ->
                                    names < line.size()
                                        && Attributes.get(old, Attributes.NAME)
                                            .equals(line.get(names)))
                        : rows().stream().skip(firstRow + i))
                    .findFirst()
                    .orElseGet(this::append);
            // The kind goes first, as a change of kind drops the parameters that it does not have.
            IntStream.range(0, headed ? targets.size() : line.size())
                .boxed()
                .sorted(Comparator.comparing(place -> !targets.get(place).attribute))
                .forEach(
                    place ->
                        write(row, targets.get(place), place < line.size() ? line.get(place) : ""));
          }
        });
  }

  private static String unquoted(String cell) {
    String text = cell.strip();
    return (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
            ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
            : text)
        .replaceFirst("^'(?=[-+=@])", "");
  }

  private Tag append() {
    Set<String> taken =
        Tags.children(element).stream()
            .map(other -> Attributes.get(other, Attributes.NAME))
            .collect(Collectors.toSet());
    Tag row = Tags.create(element, type.tag());
    Attributes.set(
        row,
        Attributes.NAME,
        Stream.iterate(1, number -> number + 1)
            .map(number -> type.tag() + "-" + number)
            .filter(name -> !taken.contains(name))
            .findFirst()
            .orElseThrow());
    Tags.insert(element, row);
    return row;
  }

  private void write(Tag row, Column column, String typed) {
    String name = column.declared.name();
    String text = Tags.writable(typed.strip());
    if (!column.attribute) {
      boolean find = text.equalsIgnoreCase(FIND) || text.equals("?");
      Attributes.set(row, name, Attributes.VALUE, find ? "" : text, find);
    } else if (name.equals(Attributes.KIND)) {
      Edits.recast(
          row,
          type,
          InstalledKinds.installed(type).stream()
              .filter(kind -> InstalledKinds.label(kind).equalsIgnoreCase(text))
              .map(Installed::name)
              .findFirst()
              .orElse(text));
    } else {
      String old = Attributes.get(row, name);
      if (name.equals(Attributes.NAME) && !old.isBlank() && !text.isEmpty()) {
        Tags.children(element).stream()
            .filter(other -> Attributes.get(other, type.tag()).equals(old))
            .forEach(other -> Attributes.set(other, type.tag(), text));
      }
      Attributes.set(row, name, text);
    }
  }

  private Optional<Parameter> declaration(Tag row, Column column) {
    return column.attribute
        ? Optional.of(column.declared)
        : Stream.concat(ofKind(row).stream(), type.parameters().stream())
            .filter(own -> own.name().equals(column.declared.name()))
            .findFirst();
  }

  private static List<Parameter> ofKind(Tag row) {
    return TagSetting.kind(row).map(Declaration::parameters).orElse(List.of());
  }

  private static Optional<Tag> listed(Tag row, String name) {
    return Attributes.children(row, Spec.PARAMETER).stream()
        .filter(listed -> Attributes.get(listed, Attributes.NAME).strip().equals(name))
        .findFirst();
  }

  private static Parameter text(String name, String label) {
    return Parameter.of(Parameter.Type.TEXT, name, label, "").optional();
  }
}
