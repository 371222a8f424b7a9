package org.wearbench.report.html;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearbench.report.TextPage;

/**
 * Builds a page in which text is always escaped. Tags and their attributes come from the program
 * alone.
 */
final class HtmlBuilder {
  private final StringBuilder page = new StringBuilder();
  private int textLength;

  /** How much text has been added, without its markup. */
  int textLength() {
    return textLength;
  }

  /** Adds markup that the program made. */
  HtmlBuilder markup(String markup) {
    page.append(markup);
    return this;
  }

  /** Adds an element that holds text; {@code tag} may carry attributes. */
  HtmlBuilder element(String tag, String text) {
    textLength += text.length();
    return element(
        tag,
        () ->
            markup(
                TextPage.plain(text)
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\"", "&quot;")));
  }

  /** Adds an element whose content a task adds. */
  HtmlBuilder element(String tag, Runnable content) {
    markup("<" + tag + ">");
    content.run();
    return markup("</" + tag.split(" ")[0] + ">\n");
  }

  /** Adds a table. Columns without any entry are left out. */
  HtmlBuilder table(
      String caption, List<String> headings, List<List<String>> rows, IntPredicate numeric) {
    return table(caption, headings, rows, numeric, rows.size());
  }

  /** Adds a table of which paper shows only so many rows. */
  HtmlBuilder table(
      String caption,
      List<String> headings,
      List<List<String>> rows,
      IntPredicate numeric,
      int printed) {
    List<Integer> shown =
        IntStream.range(0, headings.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    List<String> styles =
        IntStream.range(0, headings.size())
            .mapToObj(column -> numeric.test(column) ? " class=\"number\"" : "")
            .toList();
    BiConsumer<String, List<String>> line =
        (tag, cells) ->
            element(
                "tr",
                () ->
                    shown.forEach(column -> element(tag + styles.get(column), cells.get(column))));
    return rows.isEmpty()
        ? this
        : element(
            "div class=\"table\"",
            () ->
                element(
                    "table",
                    () -> {
                      if (!caption.isEmpty()) {
                        element("caption", caption);
                      }
                      element("thead", () -> line.accept("th", headings));
                      element(
                          "tbody",
                          () ->
                              rows.stream().limit(printed).forEach(row -> line.accept("td", row)));
                      if (rows.size() > printed) {
                        element(
                            "tbody class=\"screen\"",
                            () ->
                                rows.stream().skip(printed).forEach(row -> line.accept("td", row)));
                        element(
                            "tbody class=\"print\"",
                            () ->
                                element(
                                    "tr",
                                    () ->
                                        element(
                                            "td colspan=\"" + shown.size() + "\"",
                                            "The file has " + (rows.size() - printed) + " more.")));
                      }
                    }));
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
