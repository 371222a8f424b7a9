package org.wearbench.data.cells;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wearbench.core.Digits;

/** What a word in a column of statuses or events says. */
public enum Status {
  FAILED(
      "f failed fail fails failure failures event exact dead death died d broken broke breakdown"
          + " fault ko hs panne enpanne defaillance defaillant defaillante defaut casse cassee"
          + " rupture uncensored notcensored noncensure corrective correctif cm"
          + " correctivemaintenance maintenancecorrective unplanned unscheduled emergency reactive curatif depannage correctiverepair"),
  RUNNING(
      "s c stillrunning stillworking stillinservice active actif pass passed encours"
          + " enfonctionnement censored censor cens censure censuree censoring suspended suspension"
          + " susp suspend suspendu suspendue right rightcensored rightcensoring censureadroite running"
          + " survived survivor surviving alive ok working operating operational good intact"
          + " inservice enservice enmarche unfailed notfailed nonfailed nofailure runout removed"
          + " withdrawn lastseen endoftest end e ended endofobservation fin findobservation"),
  /** Failed at some time before the age. */
  LEFT("l left leftcensored leftcensoring censureagauche"),
  /** Failed between two ages. */
  INTERVAL("i interval intervalcensored intervalcensoring intervalle censureparintervalle"),
  PREVENTIVE(
      "p pm preventive preventative preventif preventivemaintenance maintenancepreventive"
          + " preventivereplacement preventiveaction overhaul revision planned scheduled plannedmaintenance scheduledmaintenance"),
  /** In a repair log, a failure; of a single life, it does not say how that ended. */
  REPAIR("repair repaired reparation replacement replaced remplacement"),
  /** A row of a repair log that the study says to leave out. */
  IGNORED("");

  private static final int LONGEST = 40;
  private static final Set<String> TRUE = Set.of("1", "true", "yes", "y", "vrai", "oui", "t", "x");
  private static final Set<String> FALSE = Set.of("0", "false", "no", "n", "faux", "non");
  private final Set<String> words;

  Status(String words) {
    this.words = words.isEmpty() ? Set.of() : Set.of(words.split(" "));
  }

  public static Optional<Status> of(String cell) {
    String word = key(cell);
    return Stream.of(values()).filter(status -> status.words.contains(word)).findAny();
  }

  /** Yes or no, in any of their spellings. */
  public static Optional<Boolean> truth(String cell) {
    String word = key(cell);
    return TRUE.contains(word)
        ? Optional.of(true)
        : FALSE.contains(word) ? Optional.of(false) : Optional.empty();
  }

  /** A code without its letter case, accents and punctuation; a number in its plainest form. */
  public static String key(String cell) {
    Numeral numeral = Numeral.parse(cell);
    if (numeral != null) {
      return Digits.exact(numeral.value());
    }
    if (cell.length() > LONGEST) {
      return cell;
    }
    StringBuilder letters = new StringBuilder();
    Cells.folded(cell)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letters::appendCodePoint);
    return letters.isEmpty() ? cell : letters.toString();
  }
}
