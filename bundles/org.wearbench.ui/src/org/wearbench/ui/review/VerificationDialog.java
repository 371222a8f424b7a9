package org.wearbench.ui.review;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.wearbench.core.Units;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.engine.review.Agreement;
import org.wearbench.engine.review.Discrepancy;
import org.wearbench.engine.review.Verification;
import org.wearbench.ui.results.ResultSheet;

/** What a verification found. It stays open while the reviewer looks through the study. */
@NonNullByDefault({})
final class VerificationDialog extends Dialog {
  private static final int MOST_LISTED = 50;

  private final Verification verification;
  private final Path folder;

  VerificationDialog(Shell parent, Verification verification, Path folder) {
    super(parent);
    this.verification = verification;
    this.folder = folder;
    setShellStyle(SWT.CLOSE | SWT.TITLE | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Verification");
    ResultSheet sheet = new ResultSheet(parent, () -> folder, id -> {});
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(640, verification.discrepancies().isEmpty() ? 130 : 420)
        .applyTo(sheet.control());
    List<Discrepancy> differences = verification.differences();
    ResultBuilder result =
        new ResultBuilder(Units.NONE)
            .add(
                new Message(
                    verification.passed() ? Message.Severity.FINDING : Message.Severity.ERROR,
                    verification.summary(),
                    ""));
    differences.stream().limit(MOST_LISTED).forEach(each -> result.warn(each.line()));
    verification
        .recommendation()
        .forEach(finding -> result.info("The fresh computation concludes: " + finding));
    for (Agreement agreement :
        List.of(Agreement.DIFFERS, Agreement.SUPERSEDED, Agreement.WITHIN_ERROR)) {
      List<Discrepancy> found = verification.discrepancies(agreement);
      if (found.size() > (agreement == Agreement.DIFFERS ? MOST_LISTED : 0)) {
        Table.Builder table =
            Table.builder(
                    agreement.name(),
                    "Each item that "
                        + (agreement == Agreement.SUPERSEDED ? "is " : "")
                        + agreement.words())
                .column("element", "Element", "")
                .column("text", "Item", "");
        found.forEach(each -> table.row(Cell.of(each.id()), Cell.of(each.text())));
        result.add(table.build());
      }
    }
    verification.notes().forEach(result::info);
    sheet.show(result.build());
    return sheet.control();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true);
  }
}
