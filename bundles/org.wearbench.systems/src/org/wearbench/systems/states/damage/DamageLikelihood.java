package org.wearbench.systems.states.damage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;

/**
 * A working part gives the chance of its pair of states; a failed one, that of the pair before,
 * times the rate of failure.
 */
final class DamageLikelihood implements Likelihood {
  private static final double[] START_FACTORS = {1, 0.2, 5};
  private static final int COST_OF_A_PART = 8;
  private final RemovedParts data;
  private final Values given;
  private final Map<RemovedParts.Removal, Long> counts;

  DamageLikelihood(RemovedParts data, Values given) {
    this.data = data;
    this.given = given;
    counts =
        data.parts().stream()
            .collect(
                Collectors.groupingBy(part -> part, LinkedHashMap::new, Collectors.counting()));
    if (given.optionalNumber("crackOnset").orElse(1) == 0 && count(part -> part.crack() > 0) > 0) {
      throw new Problem(
          "crackOnset", "crackOnset is 0, but some parts are cracked. Leave it open.");
    }
  }

  private long count(Predicate<RemovedParts.Removal> test) {
    return data.parts().stream().filter(test).count();
  }

  @Override
  public double logAt(Values values) {
    CompetingDamage model = new CompetingDamage(values);
    DoubleFunction<double[]> chances = model.chances();
    double sum = 0;
    for (Map.Entry<RemovedParts.Removal, Long> row : counts.entrySet()) {
      RemovedParts.Removal part = row.getKey();
      double rate =
          part.failed()
              ? model.rate(part.wear() == CompetingDamage.BROKEN ? "wearFailure" : "crackFailure")
              : 1;
      sum +=
          row.getValue()
              * (Math.log(rate)
                  + Math.log(
                      chances
                          .apply(part.age())[
                          CompetingDamage.state(
                              Math.min(part.wear(), CompetingDamage.OUT_OF_TOLERANCE),
                              part.crack())]));
    }
    return sum;
  }

  @Override
  public Values start() {
    return starts().get(0);
  }

  /**
   * Each part's age is shared evenly between the states that it has been in. The last rates, which
   * are known least, are varied.
   */
  @Override
  public List<Values> starts() {
    return Arrays.stream(START_FACTORS)
        .mapToObj(
            factor -> {
              Values start =
                  Values.of("coupling", factor)
                      .with("wearOnset", rough(RemovedParts.Removal::wear, 0))
                      .with("wearGrowth", rough(RemovedParts.Removal::wear, 1))
                      .with("wearFailure", factor * rough(RemovedParts.Removal::wear, 2));
              ToIntFunction<RemovedParts.Removal> cracks = part -> Math.max(0, part.crack() - 1);
              return (given.optionalNumber("crackOnset").orElse(1) == 0
                      ? start
                      : start
                          .with("crackOnset", rough(cracks, 0))
                          .with("crackFailure", factor * rough(cracks, 1)))
                  .with(given);
            })
        .toList();
  }

  private double rough(ToIntFunction<RemovedParts.Removal> steps, int stage) {
    double time =
        data.parts().stream()
            .filter(part -> steps.applyAsInt(part) >= stage)
            .mapToDouble(part -> part.age() / (steps.applyAsInt(part) + 1))
            .sum();
    return Math.max(0.5, count(part -> steps.applyAsInt(part) > stage))
        / (time > 0 ? time : data.parts().stream().mapToDouble(RemovedParts.Removal::age).sum());
  }

  @Override
  public Optional<Values> maximum() {
    requireSeen(
        "wearGrowth",
        part -> part.wear() >= 1,
        "shows any wear",
        "Give wearGrowth and wearFailure values.");
    requireSeen(
        "wearFailure",
        part -> part.wear() >= CompetingDamage.OUT_OF_TOLERANCE,
        "is worn out of tolerance",
        "Give it a value.");
    requireSeen(
        "coupling",
        part -> part.wear() >= CompetingDamage.OUT_OF_TOLERANCE,
        "is worn out of tolerance",
        "Give it a value.");
    requireSeen("coupling", part -> part.crack() > 0, "is cracked", "Give it a value.");
    if (start().has("crackFailure")) {
      requireSeen(
          "crackFailure",
          part -> part.crack() > 0,
          "is cracked",
          "Give it a value, or give crackOnset the value 0.");
    }
    return Optional.empty();
  }

  private void requireSeen(
      String name, Predicate<RemovedParts.Removal> test, String what, String remedy) {
    if (!given.has(name) && count(test) == 0) {
      throw new Problem(
          name, "No part " + what + ", so the data say nothing of " + name + ". " + remedy);
    }
  }

  @Override
  public String basis() {
    return "states of parts at removal";
  }

  @Override
  public long observations() {
    return data.units();
  }

  @Override
  public double cost() {
    return COST_OF_A_PART * counts.size();
  }

  @Override
  public List<Message> remarks() {
    List<Message> remarks = new ArrayList<>();
    BiConsumer<String, Long> check =
        (name, failures) -> {
          if (failures == 0 && !given.has(name) && start().has(name)) {
            remarks.add(
                Message.warning(
                    "No part has failed by this mechanism, so "
                        + name
                        + " has only an upper bound, and no estimate. The life shown takes it as 0;"
                        + " give it that bound for a cautious one."));
          }
        };
    check.accept("wearFailure", count(part -> part.wear() == CompetingDamage.BROKEN));
    check.accept("crackFailure", count(part -> part.crack() == CompetingDamage.BROKEN));
    return remarks;
  }

  /**
   * A failed part would have been removed at the age of some older working one; after the oldest,
   * it runs to the greatest age seen.
   */
  @Override
  public Optional<Dataset> simulate(Values values, RandomStream random) {
    if (values.has("period")) {
      return Optional.empty();
    }
    CompetingDamage model = new CompetingDamage(values);
    RateMatrix rates = model.rates();
    double[] removals =
        data.parts().stream()
            .filter(part -> !part.failed())
            .mapToDouble(RemovedParts.Removal::age)
            .toArray();
    List<RemovedParts.Removal> drawn = new ArrayList<>();
    int younger = 0;
    for (RemovedParts.Removal part : data.parts()) {
      younger += part.failed() ? 0 : 1;
      double end =
          younger < removals.length
              ? removals[younger + random.nextInt(removals.length - younger)]
              : data.parts().get(data.parts().size() - 1).age();
      drawn.add(follow(model, rates, part.failed() ? end : part.age(), random));
    }
    return Optional.of(new RemovedParts(drawn));
  }

  private static RemovedParts.Removal follow(
      CompetingDamage model, RateMatrix rates, double end, RandomStream random) {
    int state = 0;
    for (double age = random.exponential() / rates.total(state);
        age < end;
        age += random.exponential() / rates.total(state)) {
      int next = rates.next(state, random);
      if (next == CompetingDamage.FAILED) {
        double byWear =
            CompetingDamage.wear(state) == CompetingDamage.OUT_OF_TOLERANCE
                ? model.rate("wearFailure")
                : 0;
        boolean worn =
            random.uniform()
                    * (byWear + (CompetingDamage.crack(state) > 0 ? model.rate("crackFailure") : 0))
                < byWear;
        return new RemovedParts.Removal(
            age,
            worn ? CompetingDamage.BROKEN : CompetingDamage.wear(state),
            worn ? CompetingDamage.crack(state) : CompetingDamage.BROKEN);
      }
      state = next;
    }
    return new RemovedParts.Removal(end, CompetingDamage.wear(state), CompetingDamage.crack(state));
  }
}
