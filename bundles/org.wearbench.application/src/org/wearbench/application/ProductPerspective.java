package org.wearbench.application;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.wearbench.ui.results.ResultCategory;
import org.wearbench.ui.widgets.Styles;

/**
 * The study on the left, its results on the right, and the folders and problems below the study.
 */
@NonNullByDefault({})
public final class ProductPerspective implements IPerspectiveFactory {
  /** The id of this perspective. */
  public static final String ID = Styles.PLUGIN + ".perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.52f, editors);
    Arrays.stream(ResultCategory.values()).map(ResultCategory::viewId).forEach(results::addView);
    results.addPlaceholder(IPageLayout.ID_OUTLINE);
    layout.addPlaceholder(IPageLayout.ID_PROP_SHEET, IPageLayout.BOTTOM, 0.5f, "results");
    IFolderLayout below = layout.createFolder("problems", IPageLayout.BOTTOM, 0.81f, editors);
    below.addView(ProblemsView.ID);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.addView(StudiesView.ID, IPageLayout.LEFT, 0.33f, "problems");
    // A view that is closed by mistake is hard for a newcomer to find again.
    Stream.concat(
            Arrays.stream(ResultCategory.values()).map(ResultCategory::viewId),
            Stream.of(ProblemsView.ID, StudiesView.ID))
        .forEach(view -> layout.getViewLayout(view).setCloseable(false));
  }
}
