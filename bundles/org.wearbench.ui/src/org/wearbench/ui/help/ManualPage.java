package org.wearbench.ui.help;

/** A page that the manual's window lists and shows. */
sealed interface ManualPage permits GuidePage, ManualTopic {
  /** The group in which it is listed. */
  String heading();

  String title();

  /** Further text in which a search looks. */
  String keywords();

  void write(PageText page);
}
