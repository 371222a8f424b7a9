package org.wearbench.ui.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;

/** The elements whose results one of the four result views shows. */
public enum ResultCategory {
  /** Processes, and the data that they are fitted to. */
  FITS(
      "All models",
      "The study has no data and no process yet.",
      ElementTypes.PROCESS,
      ElementTypes.DATASET),
  /** Components and systems. */
  LIVES(
      "All components and systems",
      "Add a component to the study to see how long it lasts.",
      ElementTypes.COMPONENT,
      ElementTypes.SYSTEM),
  /** Policies and their rankings. */
  COSTS(
      "All rankings",
      "Add costs and a few policies to the study to compare them.",
      ElementTypes.POLICY,
      ElementTypes.COSTS),
  /** Further questions. */
  ANALYSES(
      "All analyses",
      "Add an analysis to the study to ask a further question.",
      ElementTypes.ANALYSIS);

  private final String all;
  private final String advice;
  private final List<String> tags;

  ResultCategory(String all, String advice, ElementType... types) {
    this.all = all;
    this.advice = advice;
    tags = Arrays.stream(types).map(ElementType::tag).toList();
  }

  /** The topic that shows the results of the elements with this tag. */
  public static ResultCategory of(String tag) {
    return Arrays.stream(values())
        .filter(topic -> topic.tags.contains(tag))
        .findFirst()
        .orElse(ANALYSES);
  }

  /** The id of its view. */
  public String viewId() {
    return Styles.PLUGIN + "." + name().toLowerCase(Locale.ROOT);
  }

  /** Brings its view to the front, and leaves the keyboard where it is. */
  public void bringToFront(IWorkbenchPage page) {
    Optional.ofNullable(page.findViewReference(viewId()))
        .map(view -> view.getPart(true))
        .ifPresent(page::bringToTop);
  }

  /** Brings its view forward in place of another result view, but hides no view of Eclipse's. */
  public void follow(IWorkbenchPage page) {
    if (Arrays.stream(values())
        .map(each -> page.findViewReference(each.viewId()))
        .anyMatch(view -> view != null && page.isPartVisible(view.getPart(false)))) {
      bringToFront(page);
    }
  }

  /** Opens a view of a study's results, unless the page has one already. */
  public static void reveal(IWorkbenchPage page, OpenStudy study) {
    if (Arrays.stream(values()).allMatch(each -> page.findViewReference(each.viewId()) == null)) {
      List<Tag> elements =
          study.selection().isEmpty() ? study.document().elements() : study.selection();
      ResultCategory furthest =
          elements.stream()
              .map(element -> of(Tags.name(element)))
              .max(
                  Comparator.comparing((ResultCategory each) -> each == COSTS)
                      .thenComparing(Comparator.naturalOrder()))
              .orElse(FITS);
      try {
        for (ResultCategory each : values()) {
          page.showView(each.viewId(), null, IWorkbenchPage.VIEW_CREATE);
        }
        furthest.bringToFront(page);
      } catch (PartInitException fault) {
        Dialogs.failure(page.getWorkbenchWindow().getShell(), "Results Not Shown", fault);
      }
    }
  }

  String all() {
    return all;
  }

  /** What to say when the study has nothing for this view. */
  String advice() {
    return advice;
  }

  /** Whether elements with this tag are what the view is for, and not just their inputs. */
  boolean leads(String tag) {
    return of(tag) == this
        && !tag.equals(ElementTypes.DATASET.tag())
        && !tag.equals(ElementTypes.COSTS.tag());
  }
}
