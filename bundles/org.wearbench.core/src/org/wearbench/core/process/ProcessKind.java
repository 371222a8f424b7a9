package org.wearbench.core.process;

import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;

/**
 * A family of models of wear or of life. For a process with a transition law, extend {@link
 * DegradationKind}.
 *
 * @since 1.0
 */
public interface ProcessKind extends Kind {
  /**
   * The model with these parameters, each of which is within its declared domain.
   *
   * @throws Problem if they do not go together
   */
  ProcessModel create(Values values);

  /**
   * The data that this family works on, made from the datasets that its process names.
   *
   * @param covariates conditions logged over time, in a table of their own
   * @throws Problem if they cannot be used
   */
  default Dataset prepare(Dataset data, Optional<Dataset> covariates) {
    if (covariates.isPresent()) {
      throw new Problem(
          "covariateData",
          "This kind takes no second dataset. Remove covariateData, and put any covariates in"
              + " columns of its data.");
    }
    return data;
  }

  /**
   * The settings with the inputs that were left to the data filled in, such as the conditions of
   * use.
   *
   * @param notes takes what the user should know of that
   * @since 1.1
   */
  default Settings settle(Settings written, Dataset data, ResultBuilder notes) {
    return written;
  }

  /** Whether this family describes data of this kind at all, whatever their values. */
  default boolean describes(Dataset data) {
    return false;
  }

  /**
   * The likelihood of some data, from which estimators find the unknown parameters.
   *
   * @throws Problem if the data rule this family out, naming the rows that do
   */
  default Likelihood likelihood(Dataset data, Settings settings) {
    throw new Problem(
        "dataset",
        "This kind cannot be fitted to data of kind \""
            + data.kind()
            + "\". Give a value for each of its parameters.");
  }
}
