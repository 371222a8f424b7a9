package org.wearbench.analyses.fleet.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Fleet;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;

/**
 * The units of a dataset that still run, sorted so that like ones are neighbours.
 *
 * @param byAge whether their ages and conditions are all that is known of them
 */
record Register(List<Asset> assets, boolean byAge) {
  private static final int MOST_REMARKS = 10;

  /**
   * Reads the units in service.
   *
   * @throws Problem if the data do not suit the subject, or hold no unit that still runs
   */
  static Register of(Dataset data, Subject subject, Run run, ResultBuilder result) {
    Optional<DegradationData> readings = data.as(DegradationData.class);
    if (readings.isPresent() && subject.wear().isPresent()) {
      Direction direction = subject.wear().get().direction();
      return of(Subjects.oriented(readings.get(), direction).units(), subject, run, result);
    }
    return subject.as(Repaired.class).isPresent()
        ? ofLogs(data.require(EventData.class, "events"), subject).nonEmpty()
        : ofAges(data.require(LifetimeData.class, "lifetimes"), subject).nonEmpty();
  }

  private Register nonEmpty() {
    if (assets.isEmpty()) {
      throw new Problem(
          "dataset",
          "No unit in these data is still running. Name the register of the units in service.");
    }
    return this;
  }

  /** The same, from each unit's readings on the model's scale. */
  static Register of(List<Readings> units, Subject subject, Run run, ResultBuilder result) {
    List<Belief> beliefs = run.parallel(units.size(), i -> subject.belief(units.get(i)));
    beliefs.stream()
        .flatMap(belief -> belief.remarks().stream())
        .distinct()
        .limit(MOST_REMARKS)
        .forEach(result::add);
    List<Asset> working =
        IntStream.range(0, units.size())
            .filter(i -> !beliefs.get(i).failed())
            .mapToObj(units::get)
            .sorted(
                Comparator.comparingDouble(Readings::lastLevel)
                    .thenComparingDouble(Readings::lastTime))
            .map(unit -> Asset.read(unit, subject))
            .toList();
    result.info("Time 0 is each unit's last reading.");
    if (working.size() < units.size()) {
      result.warn(
          "The readings show "
              + Subjects.count(units.size() - working.size(), "unit")
              + " to have failed already. The forecast leaves them out, and their successors too.");
    }
    return new Register(working, false).nonEmpty();
  }

  private static Register ofLogs(EventData data, Subject subject) {
    if (subject.as(Fleet.class).isEmpty()) {
      throw new Problem(
          "subject",
          "This subject cannot tell from a log how its units stand. Name a virtual-age component.");
    }
    return new Register(
        data.units().stream()
            .map(log -> Asset.logged(log, subject))
            .sorted(Comparator.comparingDouble(Asset::age))
            .toList(),
        false);
  }

  private static Register ofAges(LifetimeData data, Subject subject) {
    boolean conditioned =
        subject.as(Fleet.class).isPresent()
            || data.lives().stream().anyMatch(life -> subject.under(life.covariates()) != subject);
    // Conditions that give the same law count as one: a column of names must not set units apart.
    Map<LifeLaw, Covariates> byLaw = new HashMap<>();
    Map<Covariates, Covariates> standing = new HashMap<>();
    Map<Covariates, List<LifetimeData.Life>> groups = new LinkedHashMap<>();
    for (LifetimeData.Life life : data.lives()) {
      if (!life.failed() && life.count() > 0) {
        Covariates conditions =
            conditioned
                ? standing.computeIfAbsent(
                    life.covariates(),
                    own -> byLaw.computeIfAbsent(newLife(own, subject), law -> own))
                : Covariates.NONE;
        groups.computeIfAbsent(conditions, any -> new ArrayList<>()).add(life);
      }
    }
    Map<Covariates, Double> scales = new HashMap<>();
    groups.keySet().forEach(own -> scales.put(own, newLife(own, subject).timeScale()));
    List<Asset> assets = new ArrayList<>();
    groups.entrySet().stream()
        .sorted(Comparator.comparingDouble(group -> scales.getOrDefault(group.getKey(), 0.0)))
        .forEach(group -> addAges(group.getValue(), group.getKey(), subject, assets));
    return new Register(assets, true);
  }

  private static LifeLaw newLife(Covariates conditions, Subject subject) {
    return Asset.aged(1, 0, conditions).remainingLife(subject);
  }

  private static void addAges(
      List<LifetimeData.Life> lives, Covariates conditions, Subject subject, List<Asset> assets) {
    LifetimeData.Life oldest = lives.get(lives.size() - 1);
    if (newLife(conditions, subject).logReliability(oldest.lower()) == Double.NEGATIVE_INFINITY) {
      throw new Problem(
          "dataset",
          "Under this model no unit still works at an age of "
              + Digits.of(oldest.lower())
              + (oldest.line() > 0 ? ", as that of line " + oldest.line() + " does" : "")
              + ". Check the age and its unit, or the model.");
    }
    double count = 0;
    for (int i = 0; i < lives.size(); i++) {
      count += lives.get(i).count();
      if (i == lives.size() - 1 || lives.get(i + 1).lower() != lives.get(i).lower()) {
        assets.add(Asset.aged(count, lives.get(i).lower(), conditions));
        count = 0;
      }
    }
  }

  /** The number of units. */
  double units() {
    return assets.stream().mapToDouble(Asset::count).sum();
  }

  /** Its assets, by the conditions under which they run. */
  Map<Covariates, Register> byConditions() {
    if (assets.stream().allMatch(asset -> asset.conditions() == Covariates.NONE)) {
      return Map.of(Covariates.NONE, this);
    }
    Map<Covariates, Register> groups = new LinkedHashMap<>();
    for (Asset asset : assets) {
      groups
          .computeIfAbsent(asset.conditions(), any -> new Register(new ArrayList<>(), byAge))
          .assets
          .add(asset);
    }
    return groups;
  }

  /**
   * The assets, which share their conditions, with neighbouring ages pooled at their mean. A pool
   * holds at most one part in {@code parts} of the rows and of the span of ages, so the error is of
   * the second order and the tails stay apart.
   */
  List<Asset> pooled(int parts) {
    if (!byAge || assets.size() <= 2 * parts) {
      return assets;
    }
    double span = (assets.get(assets.size() - 1).age() - assets.get(0).age()) / parts;
    List<Asset> pools = new ArrayList<>();
    int next = 0;
    while (next < assets.size()) {
      Asset first = assets.get(next);
      int end = Math.min(assets.size(), next + assets.size() / parts);
      double count = 0;
      double excess = 0;
      for (; next < end && assets.get(next).age() - first.age() <= span; next++) {
        count += assets.get(next).count();
        excess += assets.get(next).count() * (assets.get(next).age() - first.age());
      }
      pools.add(Asset.aged(count, first.age() + excess / count, first.conditions()));
    }
    return pools;
  }

  /**
   * At most so many assets that stand for all, by systematic sampling . Half of the sample is
   * spread by risk, so that the few units which bring most failures are in it.
   */
  Register sample(int most, ToDoubleFunction<Asset> risk) {
    if (assets.size() <= most) {
      return this;
    }
    double[] risks =
        assets.stream().mapToDouble(each -> each.count() * risk.applyAsDouble(each)).toArray();
    double allRisk = Arrays.stream(risks).sum();
    double units = units();
    List<Asset> chosen = new ArrayList<>();
    double reached = 0.5;
    for (int i = 0; i < risks.length; i++) {
      Asset asset = assets.get(i);
      double share = asset.count() / units;
      double size = most * (allRisk > 0 ? (share + risks[i] / allRisk) / 2 : share);
      // An asset that is sure to be chosen stands for itself alone.
      reached += size < 1 ? size : 1;
      if (reached >= 1) {
        reached--;
        chosen.add(asset.counting(asset.count() / Math.min(1, size)));
      }
    }
    return new Register(chosen, byAge);
  }
}
