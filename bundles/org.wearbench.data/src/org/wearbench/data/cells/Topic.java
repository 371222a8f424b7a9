package org.wearbench.data.cells;

import java.util.Set;

/** What a header speaks of, beyond the {@link Role} that it names. */
public enum Topic {
  /** A set of like units, as opposed to one unit. */
  GROUP(
      "supplier vendor manufacturer maker make brand fournisseur fabricant marque model modele type design variant version material materiau alloy group groupe batch lot treatment traitement condition class category family famille operator operateur shift plant site usine base region source line population grade coating lubricant"),
  /** A word that names one unit as often as a sort of unit. */
  PART("component composant part piece item name nom sample echantillon"),
  MONEY(
      "cost costs cout couts price prix amount montant expense spend invoice facture eur euro euros usd dollars gbp € $ £"),
  LIFE("life lives lifetime lifetimes vie ttf survival endurance"),
  /** What is measured by breaking a specimen. */
  STRENGTH(
      "strength force newtons breakdown rupture tensile burst pull peel shear elongation toughness hardness potency claquage"),
  INSPECTION(
      "inspection inspections inspected readout readouts check checked visit visite controle examined"),
  FAILURES(
      "failures failed fails failing failure defaillances defaillants defaillantes pannes cracked defective defectives broken dead deaths breakdowns returns reject rejects rejected faults removals claims incidents"),
  /** Units that are examined together. */
  TESTED("inspected tested examined checked sampled inspectes testes controles test size"),
  AT_RISK("risk risque entering exposed"),
  SHIPPED(
      "shipped shipment shipments ship shipping sold sales produced production delivered built expedies vendus livres"),
  TOTAL("total cumulative cumulated cum cumul cumule cumules accumulated"),
  EXPOSURE("exposure exposition fleet total"),
  /** The time from one event to the next. */
  BETWEEN("between tbf interarrival gap entre"),
  /** The length of a repair. */
  DOWNTIME(
      "downtime down outage repair reparation labour labor ttr arret immobilisation duration duree"),
  /** A job of maintenance. */
  WORK(
      "work order wo ot ordre job pm maintenance maint activity task intervention action event ticket notification"),
  /** The putting of a new unit into service. */
  INSTALLATION("installed installation install commissioned commissioning fitted pose service");

  private final Set<String> words;

  Topic(String words) {
    this.words = Set.of(words.split(" "));
  }

  /** Whether a word of a header, or its unit, is one of this topic. */
  public boolean isIn(Header header) {
    return header.words().stream().anyMatch(words::contains)
        || words.contains(Cells.folded(header.unit()));
  }
}
