package org.wearbench.data.table;

import java.util.List;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Declaration;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.layouts.SheetReader;
import org.wearbench.data.layouts.TableLayout;

/** Reads named columns as they stand. */
public final class TableReader extends SheetReader {
  private static final List<TableLayout> LAYOUTS = List.of(new PlainTable(), new DestructiveTest());

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Table",
            "Named columns of numbers and text, for kinds whose data have a shape of their own. Dates are converted to ages.",
            layoutParameter())
        .plus(ReadOptions.COMMON);
  }

  @Override
  public Starter starter(Starter.Request request) {
    return request.reading().value(DestructiveTest.SPECIMENS).isPresent()
        ? DestructiveStarter.of(request)
        : Starter.NONE;
  }

  @Override
  protected boolean needsNumbers() {
    return false;
  }

  @Override
  protected List<TableLayout> layouts() {
    return LAYOUTS;
  }
}
