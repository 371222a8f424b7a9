package org.wearbench.core.subject;

/**
 * How a failure comes to light.
 *
 * @since 1.0
 */
public enum Detection {
  /** Known and dealt with at once. */
  EVIDENT,
  /** Known at once, dealt with at the next visit, where no inspection is paid. */
  DEFERRED,
  /** Found and dealt with at the next visit, whose inspection is paid. */
  HIDDEN
}
