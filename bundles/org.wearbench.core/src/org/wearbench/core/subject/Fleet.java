package org.wearbench.core.subject;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.law.LifeLaw;

/**
 * A capability of a subject: it can tell from data other than readings, such as a repair log or
 * ages with covariates, how each unit in service stands.
 *
 * @since 1.0
 */
public interface Fleet {
  /**
   * So many like units that were working when last seen, at an age, with the law of the time from
   * then to their next failure.
   */
  record Member(String name, long count, double age, LifeLaw remainingLife) {}

  /**
   * The units in service, in an order that depends on the data alone.
   *
   * @throws Problem if the data are of a kind that does not suit the subject
   */
  List<Member> members(Dataset data);
}
