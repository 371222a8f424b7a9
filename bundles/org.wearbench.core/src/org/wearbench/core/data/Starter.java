package org.wearbench.core.data;

import java.util.List;
import org.wearbench.core.kind.Values;

/**
 * What a first study of some data should hold. Kinds that are not installed, or do not apply, are
 * left out.
 *
 * @param reading attributes of the dataset that look right, but that a reader must not assume
 * @param models the processes to fit; the one with the lowest information criterion makes the
 *     component
 * @param needsThreshold whether that component needs a failure threshold
 * @param policies the kinds of policy to compare
 * @param cautions what the data hold that these models pass over
 * @since 1.0
 */
public record Starter(
    Values reading,
    List<Model> models,
    boolean needsThreshold,
    List<String> policies,
    List<String> cautions) {
  /** Nothing but the data. */
  public static final Starter NONE =
      new Starter(Values.NONE, List.of(), false, List.of(), List.of());

  /**
   * A process to fit.
   *
   * @param given the parameters to set
   * @param optional parameters with a default that are estimated only if the data call for it
   * @param reserve whether it is kept only if the data call for it, against the models before it
   */
  public record Model(
      String id, String kind, Values given, List<String> optional, boolean reserve) {
    /** A kind with all its defaults. */
    public static Model of(String kind, String... optional) {
      return new Model(kind, kind, Values.NONE, List.of(optional), false);
    }

    /** The same, to be kept only if the data call for it. */
    public Model inReserve() {
      return new Model(id, kind, given, optional, true);
    }
  }

  /** Copies the lists. */
  public Starter {
    models = List.copyOf(models);
    policies = List.copyOf(policies);
    cautions = List.copyOf(cautions);
  }
}
