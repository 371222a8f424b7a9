package org.wearbench.data.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.support.text.UnitOfTime;

/**
 * The header of a column.
 *
 * @param text as written; empty where there is none
 * @param words those of its name, in lower case and without accents
 * @param unit what it says in brackets, or the empty text
 */
public record Header(String text, List<String> words, String unit) {
  private static final int LONGEST = 200;
  private static final String ALPHABET = "a b c d e f g h i j k l m n o p q r s t u v w x y z";
  private static final Pattern BRACKETS =
      Pattern.compile("(.*?)\\s*(?:[(\\[]([^()\\[\\]]*)[)\\]]|(?: in | en | ?/ ?|, )([^ ]{1,9}))");
  private static final Pattern BREAKS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");

  /** Databases run the words of a field together, as in ASSETNUM and WORKTYPE. */
  private static final Pattern JOINED =
      Pattern.compile("^([A-Z]{2,})(NUM|TYPE|CODE|DATE|COST|HRS|HOURS)$");

  private static final Pattern UNITS =
      Pattern.compile(
          "[-–—/1%‰]|[(\\[].*[)\\]]|.*[°%µΩ].*|[nuµmckMG]?(m|g|V|A|N|W|Pa|Hz|[Oo]hms?|bar|l|L|J)[23²³]?(/\\w{1,3})?|in|mils?|K|C|dB|ppm|psi|rpm|k?cycles|miles|[dmyjaDMYJA]{2,4}[-/.][dmyjaDMYJA/.-]+");

  /** Names too short to mean anything within a longer header. */
  private static final Map<String, Role> SHORT =
      Map.of(
          "t",
          Role.TIME,
          "h",
          Role.TIME,
          "y",
          Role.VALUE,
          "n",
          Role.COUNT,
          "no",
          Role.UNIT,
          "fs",
          Role.EVENT,
          "fors",
          Role.EVENT,
          "statefors",
          Role.EVENT,
          "to",
          Role.UPPER,
          "l",
          Role.LOWER);

  /** Words that are so common that they count only as a whole header. */
  private static final Set<String> ALONE =
      Set.of(
          "from", "inf", "sup", "lo", "hi", "low", "high", "lb", "ub", "tl", "tr", "an", "running",
          "max", "units");

  private static final Pattern SCALED =
      Pattern.compile("(?i)thousand|milli(on|er)|hundred|\\bk\\b|[x×*] ?10|10\\^|000s");

  /** Words that say which age a column holds, and are no part of the unit. */
  private static final Pattern ROLE_WORDS =
      Pattern.compile(
          "(?i)(?<!\\p{L})(lower|upper|left|right|start|stop|end|from|bound|limit|entry|truncation|(to|at) failure|to|(age|time|life)( in)?)(?!\\p{L})");

  public static Header of(String text) {
    Matcher brackets = BRACKETS.matcher(text.length() > LONGEST ? "" : text);
    boolean hasUnit =
        brackets.matches()
            && (brackets.group(2) != null
                || isUnit(brackets.group(3))
                    && brackets.group(1).length() > (text.contains("/S") ? 1 : 0));
    String name =
        hasUnit && !brackets.group(1).isEmpty()
            ? brackets.group(1)
            : text.length() > LONGEST ? "" : text;
    List<String> words =
        BREAKS
            .splitAsStream(JOINED.matcher(name).replaceAll("$1 $2"))
            .filter(word -> !word.isEmpty())
            .map(Cells::folded)
            .toList();
    if (hasUnit) {
      return new Header(
          text,
          words,
          Objects.requireNonNullElse(brackets.group(2), String.valueOf(brackets.group(3))).strip());
    }
    String last = text.substring(text.lastIndexOf('_') + 1);
    boolean suffix =
        last.length() < text.length()
            && (UnitOfTime.named(last).isPresent() || last.length() > 1 && isUnit(last));
    return new Header(text, words, suffix ? last : text.contains("%") ? "%" : "");
  }

  /** Those of a row. Within a run of letters such as G, H, I, a letter is only a name. */
  public static List<Header> of(Row row) {
    List<Header> headers = new ArrayList<>(Stream.of(row.cells()).map(Header::of).toList());
    for (int i = 2; i < headers.size(); i++) {
      String run =
          (row.cell(i - 2) + " " + row.cell(i - 1) + " " + row.cell(i)).toLowerCase(Locale.ROOT);
      if (run.length() == 5 && ALPHABET.contains(run)) {
        IntStream.rangeClosed(i - 2, i)
            .forEach(
                at ->
                    headers.set(
                        at, new Header(row.cell(at), List.of("letter" + row.cell(at)), "")));
      }
    }
    return headers;
  }

  /** Whether a cell looks like a unit of measurement. */
  public static boolean isUnit(String cell) {
    return cell.length() < LONGEST
        && (UNITS.matcher(cell).matches() || UnitOfTime.named(cell).isPresent());
  }

  /** With the unit that a row below the header gives. */
  public Header withUnit(String cell) {
    return Cells.isMissing(cell)
        ? this
        : new Header(text, words, cell.replaceAll("^[(\\[]|[)\\]]$", ""));
  }

  /**
   * 3 for the role's own name, 2 for another name of it, 1 if one of the words names it, or else 0.
   */
  public int strength(Role role) {
    String whole = String.join("", words);
    if (!role.isNamedByHeaders()) {
      return 0;
    }
    if (whole.equals(role.word())) {
      return 3;
    }
    if (role.isNamedBy(whole) || SHORT.get(whole) == role) {
      return 2;
    }
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (role.isNamedBy(word) && !ALONE.contains(word)
          || role.isNamedBy(String.join("", words.subList(i, Math.min(i + 2, words.size()))))
              && i + 1 < words.size()
          || role.isNamedBy(String.join("", words.subList(i, words.size())))
              && i + 2 < words.size()) {
        return 1;
      }
    }
    return role == Role.TIME && !text.contains("_") && UnitOfTime.named(unit).isPresent() ? 1 : 0;
  }

  /** The role among some that it names best. */
  public Optional<Role> role(Set<Role> wanted) {
    boolean censoring = has("censored", "censoring", "censor", "censure");
    // A serial number identifies, and the number of units counts.
    boolean numbered =
        words.size() > 1 && Set.of("number", "no").contains(words.get(words.size() - 1));
    // "Years in service" is an age, and "Year in service" a start.
    boolean served =
        has("service")
            && has(
                "time", "age", "hours", "hrs", "days", "weeks", "months", "years", "miles", "km",
                "cycles");
    return Stream.of(Role.values())
        .filter(
            role ->
                wanted.contains(role)
                    && strength(role) > 0
                    && !(numbered && role == Role.COUNT)
                    && !(served && role == Role.START)
                    && !(censoring && (role == Role.UPPER || role == Role.LOWER)))
        .max(Comparator.comparingInt(this::strength));
  }

  public boolean isKnown() {
    return role(EnumSet.allOf(Role.class)).isPresent();
  }

  public boolean has(String... any) {
    return Stream.of(any).anyMatch(words::contains);
  }

  /** Whether it numbers the events, as "Failure no" does, rather than counts them. */
  public boolean isOrdinal() {
    return words.size() == 2
        && Set.of("failure", "event", "repair").contains(words.get(0))
        && Set.of("no", "nr", "num", "number").contains(words.get(1));
  }

  /** Whether it names the time from one event to the next. */
  public boolean namesGaps() {
    return Topic.BETWEEN.isIn(this)
        || has("since") && has("failure", "breakdown", "repair", "event");
  }

  /** Whether it names an age or a distance, by a word or by its unit. */
  public boolean namesTimes() {
    return strength(Role.TIME) > 0 || Role.TIME.isNamedBy(Cells.folded(unit));
  }

  /** What headers such as "Unit 1" and "Unit 2" share, or the empty text. */
  public String stem() {
    return words.size() > 1 && words.get(words.size() - 1).matches("\\d.*|.")
        ? String.join(" ", words.subList(0, words.size() - 1))
        : "";
  }

  /** The unit of the ages that it heads, as a study would name it, or the empty text. */
  public String timeUnit() {
    if (!unit.isEmpty()) {
      return UnitOfTime.named(unit).map(UnitOfTime::symbol).orElse(unit);
    }
    if (SCALED.matcher(text).find()) {
      String scale = ROLE_WORDS.matcher(text).replaceAll(" ").replaceAll("^[ _,:-]+|[ _,:-]+$", "");
      return scale.isEmpty() ? text : scale.replaceAll(" +", " ");
    }
    return words.stream()
        .filter(word -> word.length() > 2 || word.equals("h") || word.equals("km"))
        .map(
            word ->
                UnitOfTime.named(word)
                    .map(UnitOfTime::symbol)
                    .orElse(
                        word.matches("\\w*cycles?|km|kilomet(er|re)s|miles|revolutions")
                            ? word
                            : ""))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }
}
