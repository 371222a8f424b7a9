package org.wearbench.data;

import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.ResultBuilder;

/** Reads named columns. */
public final class TableReader implements DatasetKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Table", "Named columns, for kinds whose data have a shape of their own.");
  }

  @Override
  public Dataset read(DataSource source, Run run, ResultBuilder result) {
    return PlainRows.read(source);
  }
}
