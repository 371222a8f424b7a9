package org.wearbench.ui.preferences;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.wearbench.ui.widgets.AccessibleNames;

/** The page Wearbench of the preferences. */
@NonNullByDefault({})
public final class StudyPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int MOST_THREADS = 1024;
  private static final int FEWEST_DIGITS = 2;
  private static final int MOST_DIGITS = 10;

  /** A page of labelled fields. */
  public StudyPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(StudyPreferences.STORE);
    setDescription("None of these changes a result, or a study that exists.");
  }

  @Override
  protected void createFieldEditors() {
    Composite page = getFieldEditorParent();
    IntegerFieldEditor threads =
        new IntegerFieldEditor(StudyPreferences.THREADS, "Threads (0 for all cores)", page);
    threads.setValidRange(0, MOST_THREADS);
    add(threads);
    add(
        new ComboFieldEditor(
            StudyPreferences.DIGITS,
            "Significant digits",
            Stream.concat(
                    Stream.<String[]>of(new String[] {"as many as the error warrants", ""}),
                    IntStream.rangeClosed(FEWEST_DIGITS, MOST_DIGITS)
                        .mapToObj(Integer::toString)
                        .map(count -> new String[] {count, count}))
                .toArray(String[][]::new),
            page));
    add(
        new ComboFieldEditor(
            StudyPreferences.THOUSANDS,
            "Thousands",
            new String[][] {
              {"12,345.6", ""},
              {"12 345.6", StudyPreferences.SPACE},
              {"12345.6", StudyPreferences.NONE}
            },
            page));
    add(new StringFieldEditor(StudyPreferences.AUTHOR, "Author of new studies", page));
    add(new StringFieldEditor(StudyPreferences.CURRENCY, "Currency of new studies", page));
    add(new StringFieldEditor(StudyPreferences.TIME_UNIT, "Time unit of new studies", page));
  }

  private void add(FieldEditor field) {
    addField(field);
    AccessibleNames.complete(getFieldEditorParent(), field.getLabelText());
  }
}
