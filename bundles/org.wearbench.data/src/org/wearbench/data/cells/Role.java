package org.wearbench.data.cells;

import java.util.Locale;
import java.util.Set;

/** What a column holds. Where a header could name several, the first in this order wins. */
public enum Role {
  ENTRY("entry entree truncation truncated troncature trunc lefttruncation"),
  START(
      "start begin beginning installed installation install commissioned commissioning inservice"
          + " misenservice miseenservice debut pose tstart"),
  LOWER(
      "lower left from lastinspected lastinspection lastgood lastok seenok seenworking inf inferieur inferieure gauche lo low"
          + " lb tl borneinf tmin timemin"),
  UPPER("upper right sup superieur superieure droite hi high ub tr time2 bornesup tmax timemax"),
  MODE("mode cause mechanism mecanisme"),
  TIME(
      "time times temps tps date datetime timestamp horodatage age ages life lives lifetime"
          + " lifetimes vie duree duration elapsed hour hours hr hrs heure heures second seconds"
          + " sec secondes minute minutes day days jour jours week weeks semaine semaines month"
          + " months mois year years an ans annee annees cycle cycles kilocycles megacycles kcycles"
          + " revolutions mileage miles km kilometers kilometres kilometrage distance odometer ttf"
          + " instant stop exit end fin tstop"),
  COUNT(
      "count counts frequency freq quantity qty quantite nombre nb effectif number units nunits"
          + " numunits multiplicity"),
  EVENT(
      "event events evenement status statut state etat failed failure failures fail defaillance"
          + " defaillant panne delta dead censored censure censor censoring cens suspended"
          + " suspension suspendu outcome action intervention running survived"),
  VALUE(
      "value values valeur valeurs reading readings level niveau measure measurement mesure releve"
          + " degradation wear usure length longueur depth profondeur thickness epaisseur crack"
          + " fissure increase augmentation loss perte change variation size taille width largeur"
          + " diameter diametre resistance output intensity intensite signal response indicator"
          + " indicateur corrosion vibration capacity capacite drift percent"),
  UNIT(
      "unit unite id identifier identifiant specimen eprouvette sample echantillon item serial sn"
          + " serie device appareil component composant part piece machine equipment equipement"
          + " asset subject sujet individual individu system systeme engine moteur vehicle vehicule"
          + " name nom"),
  COVARIATE(
      "temperature temp celsius kelvin degreesc humidity humidite stress contrainte load charge"
          + " ambient ambiante milliamps voltage volts tension group groupe batch lot site"),
  /** Notes, and summaries of other columns. */
  IGNORE(
      "description text shorttext longtext libelle note notes comment comments commentaire remark remarks remarque mean average avg moyenne"
          + " median sd std stdev total sum somme threshold seuil limit limite max alarm alarme"),
  /** How many units failed. Only the layouts that count failures look for this and the next two. */
  FAILURES(""),
  /** How many units were found working, and were not seen again. */
  SURVIVORS(""),
  /** How many units stayed under observation. */
  REMAINING("");

  private final Set<String> words;

  Role(String words) {
    this.words = words.isEmpty() ? Set.of() : Set.of(words.split(" "));
  }

  /** Whether a word, in lower case and without accents, names it. */
  public boolean isNamedBy(String word) {
    return words.contains(word);
  }

  /** Its name in a study. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The tag that gives it to a column. */
  public String tag() {
    return "<column role=\"" + word() + "\" name=\"…\"/>";
  }

  /** Whether a header alone can give it to a column. */
  boolean isNamedByHeaders() {
    return !words.isEmpty();
  }
}
