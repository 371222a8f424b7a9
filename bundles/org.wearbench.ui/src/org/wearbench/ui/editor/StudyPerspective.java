package org.wearbench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.wearbench.ui.results.ResultCategory;
import org.wearbench.ui.widgets.Styles;

/** A study and its results among Eclipse's own views. */
@NonNullByDefault({})
public final class StudyPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.15f, editors);
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);
    files.addView(IPageLayout.ID_OUTLINE);
    IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.55f, editors);
    for (ResultCategory category : ResultCategory.values()) {
      results.addView(category.viewId());
      layout.addShowViewShortcut(category.viewId());
    }
    IFolderLayout below = layout.createFolder("problems", IPageLayout.BOTTOM, 0.75f, editors);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROP_SHEET);
    below.addView(IPageLayout.ID_PROGRESS_VIEW);
    layout.addNewWizardShortcut(Styles.PLUGIN + ".newStudy");
    layout.addNewWizardShortcut(Styles.PLUGIN + ".typedStudy");
    layout.addNewWizardShortcut(Styles.PLUGIN + ".emptyStudy");
  }
}
