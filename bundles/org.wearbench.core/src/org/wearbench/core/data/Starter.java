package org.wearbench.core.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Result;

/**
 * What a first study of some data should hold. Kinds that are not installed, or do not apply, are
 * left out.
 *
 * @param reading attributes of the dataset that look right, but that a reader must not assume
 * @param models the processes to fit; the one with the lowest information criterion makes the
 *     component
 * @param needsThreshold whether that component needs a failure threshold
 * @param policies the kinds of policy to compare; with none, no costs are written either
 * @param cautions what the data hold that these models pass over, or what they had to assume
 * @param series failure modes that each get a component, joined in series; {@code models} serve
 *     where there are none, or one cannot be fitted (since 1.1)
 * @param conditions the columns whose value in service the user may give (since 1.1)
 * @param analyses the questions that such data usually raise (since 1.1)
 * @since 1.0
 */
public record Starter(
    Values reading,
    List<Model> models,
    boolean needsThreshold,
    List<String> policies,
    List<String> cautions,
    List<Mode> series,
    List<Condition> conditions,
    List<Analysis> analyses) {
  /** Nothing but the data. */
  public static final Starter NONE =
      new Starter(Values.NONE, List.of(), false, List.of(), List.of());

  /**
   * What is known when a first study is planned.
   *
   * @param reading what the dataset's kind said when it read them
   * @param use the conditions in service, by column, as typed; an empty one pools that column
   * @since 1.1
   */
  public record Request(Dataset data, Result reading, Map<String, String> use) {
    /** Copies the map. */
    public Request {
      use = Collections.unmodifiableMap(new TreeMap<>(use));
    }
  }

  /**
   * A failure mode, with the processes to try for it.
   *
   * @since 1.1
   */
  public record Mode(String name, List<Model> models) {
    /** Copies the list. */
    public Mode {
      models = List.copyOf(models);
    }
  }

  /**
   * A column in which the units differ.
   *
   * @param tested its values in the data, in words: "40 to 80 °C"
   * @param groups the words that it holds; none for a column of numbers
   * @param value the value at which the models are stated; empty if they pool the column
   * @since 1.1
   */
  public record Condition(String column, String tested, List<String> groups, String value) {
    /** Copies the list. */
    public Condition {
      groups = List.copyOf(groups);
    }
  }

  /**
   * An analysis of the data, which is left out if it has no answer.
   *
   * @param ofSubject whether it is about the study's component or system too
   * @since 1.1
   */
  public record Analysis(String kind, Values given, boolean ofSubject) {}

  /**
   * A process to fit.
   *
   * @param given the parameters to set
   * @param optional parameters with a default that are estimated only if the data call for it
   * @param reserve whether it is kept only if the data call for it, against the models before it
   * @param found parameters with a default that are always estimated (since 1.1)
   * @param lead by how much the BIC of a reserve must be the better (since 1.1)
   * @param forRanking those of the given parameters that the component does without (since 1.1)
   */
  public record Model(
      String id,
      String kind,
      Values given,
      List<String> optional,
      boolean reserve,
      List<String> found,
      double lead,
      List<String> forRanking) {
    /** A model that is used as it is ranked. */
    public Model(
        String id,
        String kind,
        Values given,
        List<String> optional,
        boolean reserve,
        List<String> found,
        double lead) {
      this(id, kind, given, optional, reserve, found, lead, List.of());
    }

    /**
     * The same, with a parameter that is set only to rank it on the observations of its rivals.
     *
     * @since 1.1
     */
    public Model rankedWith(String name, String value) {
      return new Model(
          id,
          kind,
          given.with(name, value),
          optional,
          reserve,
          found,
          lead,
          Stream.concat(forRanking.stream(), Stream.of(name)).toList());
    }

    /** A model in which no parameter with a default must be estimated. */
    public Model(String id, String kind, Values given, List<String> optional, boolean reserve) {
      this(id, kind, given, optional, reserve, List.of(), 0);
    }

    /** A kind with all its defaults. */
    public static Model of(String kind, String... optional) {
      return new Model(kind, kind, Values.NONE, List.of(optional), false);
    }

    /** The same, to be kept only if the data call for it. */
    public Model inReserve() {
      return new Model(id, kind, given, optional, true, found, lead, forRanking);
    }

    /**
     * The same, with further parameters set.
     *
     * @since 1.1
     */
    public Model with(Values more) {
      return new Model(id, kind, given.with(more), optional, reserve, found, lead, forRanking);
    }
  }

  /** Copies the lists. */
  public Starter {
    models = List.copyOf(models);
    policies = List.copyOf(policies);
    cautions = List.copyOf(cautions);
    series = List.copyOf(series);
    conditions = List.copyOf(conditions);
    analyses = List.copyOf(analyses);
  }

  /**
   * A starter with no analyses.
   *
   * @since 1.1
   */
  public Starter(
      Values reading,
      List<Model> models,
      boolean needsThreshold,
      List<String> policies,
      List<String> cautions,
      List<Mode> series,
      List<Condition> conditions) {
    this(reading, models, needsThreshold, policies, cautions, series, conditions, List.of());
  }

  /**
   * The same, with these analyses.
   *
   * @since 1.1
   */
  public Starter asking(List<Analysis> questions) {
    return new Starter(
        reading, models, needsThreshold, policies, cautions, series, conditions, questions);
  }

  /** A starter of one component, with no conditions to ask for. */
  public Starter(
      Values reading,
      List<Model> models,
      boolean needsThreshold,
      List<String> policies,
      List<String> cautions) {
    this(reading, models, needsThreshold, policies, cautions, List.of(), List.of());
  }
}
