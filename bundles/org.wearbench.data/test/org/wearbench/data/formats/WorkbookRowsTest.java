package org.wearbench.data.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.data.DatasetCheck;
import org.wearbench.testsupport.Workbooks;

/** What a workbook holds beside its cells. */
class WorkbookRowsTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  @Test
  void aReferenceToATextThatIsNotThereNamesItsCell() throws IOException {
    edited("xl/sharedStrings.xml", text -> text.replace("<si><t>x</t></si>", ""))
        .isRefused("Cell B2", "damaged");
  }

  @Test
  void aMergedCellHoldsForAllItsRows() throws IOException {
    DatasetCheck read =
        edited(
            SHEET,
            text ->
                text.replace(
                    "</sheetData>",
                    "</sheetData><mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));
    assertEquals(
        List.of(true, true, false),
        read.as(LifetimeData.class).lives().stream().map(LifetimeData.Life::failed).toList());
  }

  @Test
  void hiddenRowsAreReadWithAWarning() throws IOException {
    edited(SHEET, text -> text.replaceFirst("<row r=.4.", "$0 hidden='1'"))
        .warns("1 of them, from line 4");
  }

  @Test
  void aSheetThatIsCutShortIsRefused() throws IOException {
    edited(SHEET, text -> text.substring(0, text.lastIndexOf("<row"))).isRefused("damaged");
  }

  private DatasetCheck edited(String part, UnaryOperator<String> edit) throws IOException {
    Map<String, String> parts = Workbooks.parts(false, "S", "Hours|Failed\n100|x\n200\n300");
    parts.put(part, edit.apply(parts.getOrDefault(part, "")));
    return DatasetCheck.bytes("lifetimes", folder, Workbooks.zip(parts));
  }
}
