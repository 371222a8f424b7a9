package org.wearbench.ui.preferences;

import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.report.NumberStyle;
import org.wearbench.ui.widgets.Styles;

/** The user's preferences. None of them changes a result. */
public final class StudyPreferences {
  /** The id of their page. */
  public static final String PAGE = Styles.PLUGIN + ".preferences";

  /** Where they are kept. An absent number is 0, which means "automatic". */
  public static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, Styles.PLUGIN);

  static final String THREADS = "threads";
  static final String DIGITS = "digits";
  static final String THOUSANDS = "thousands";
  static final String AUTHOR = "author";
  static final String CURRENCY = "currency";
  static final String TIME_UNIT = "timeUnit";
  static final String SPACE = "space";
  static final String NONE = "none";

  private StudyPreferences() {}

  /** How many threads a run may use. */
  public static int threads() {
    return STORE.getInt(THREADS) > 0
        ? STORE.getInt(THREADS)
        : Runtime.getRuntime().availableProcessors();
  }

  /** How the screen writes numbers. */
  public static NumberStyle numbers() {
    return new NumberStyle(
        Math.max(0, STORE.getInt(DIGITS)),
        switch (STORE.getString(THOUSANDS)) {
          case SPACE -> "\u202F";
          case NONE -> "";
          default -> ",";
        });
  }

  /** Gives a new study its author and its units, and has it saved with its results. */
  public static void applyTo(Tag study) {
    Stream.of(AUTHOR, TIME_UNIT, CURRENCY)
        .forEach(name -> Attributes.set(study, name, STORE.getString(name).strip()));
    Attributes.set(study, StudySpec.KEEP_RESULTS, "true");
  }

  /** Tells a listener of each change, for as long as a widget lasts. */
  public static void follow(Widget owner, Runnable listener) {
    IPropertyChangeListener relay = event -> listener.run();
    STORE.addPropertyChangeListener(relay);
    owner.addDisposeListener(event -> STORE.removePropertyChangeListener(relay));
  }
}
