package org.wearbench.support.policy;

import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;

/** A capability of an evaluator with many variables: it knows where a search should start. */
public interface SearchGuide {
  /** Some good decisions, the plainest first. A search keeps them within its own bounds. */
  List<Values> starts(Run run);

  /** The settings, open or given, that are periods of calendars which gain by coinciding. */
  List<String> calendars(Run run);
}
