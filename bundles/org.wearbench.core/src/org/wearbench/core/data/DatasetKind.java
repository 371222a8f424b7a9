package org.wearbench.core.data;

import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.result.ResultBuilder;

/** Reads one kind of data. Its parameters are written as attributes of the dataset element. */
public interface DatasetKind extends Kind {
  /**
   * Reads the data, and says in the result how they were read.
   *
   * @throws Problem naming the line and column at fault
   */
  Dataset read(DataSource source, Run run, ResultBuilder result);
}
