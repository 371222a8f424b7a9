package org.wearbench.ui.wizard;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.forms.ElementForm;
import org.wearbench.ui.results.ResultSheet;

/** A page of the wizard with a form on the left, and what comes of it on the right. */
@NonNullByDefault({})
abstract class FormPage extends WizardPage {
  protected final WizardInput answers;
  protected ElementForm form;
  protected ResultSheet picture;

  FormPage(WizardInput answers, String title, String description) {
    super(title, title, null);
    this.answers = answers;
    setDescription(description);
  }

  /** Adds whatever stands above the form. */
  void createHeader(Composite page) {}

  /** Puts the cursor where the page begins. */
  void takeKeyboard() {
    form.focusFirst();
  }

  /** Shows the answers as they are now. */
  abstract void refresh();

  @Override
  public final void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    createHeader(page);
    SashForm sash = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    form = new ElementForm(sash, answers.document());
    picture = new ResultSheet(sash, StudyFiles::home, id -> {});
    sash.setWeights(42, 58);
    setControl(page);
    answers.listen(
        () -> {
          if (!page.isDisposed() && isCurrentPage()) {
            refresh();
            getContainer().updateButtons();
          }
        });
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      refresh();
      takeKeyboard();
    }
  }

  /** Those of some declared settings that have these names. */
  static List<Parameter> pick(Declaration declaration, String... names) {
    return Arrays.stream(names).map(name -> declaration.parameter(name).orElseThrow()).toList();
  }
}
