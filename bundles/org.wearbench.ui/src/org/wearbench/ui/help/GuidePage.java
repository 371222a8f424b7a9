package org.wearbench.ui.help;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A page of the manual that is written in Markdown. */
record GuidePage(String file, String source, Node document, List<Section> sections)
    implements ManualPage {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /**
   * A heading and what stands under it.
   *
   * @param terms the words that its sentences and tables set as code
   */
  record Section(String title, Set<String> terms) {}

  static GuidePage parse(String file, String source) {
    Node document = PARSER.parse(source);
    List<Section> sections = new ArrayList<>();
    for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
      if (block instanceof Heading || sections.isEmpty()) {
        sections.add(new Section(block instanceof Heading ? text(block) : file, new HashSet<>()));
      }
      collectTerms(block, sections.get(sections.size() - 1).terms());
    }
    return new GuidePage(file, source, document, List.copyOf(sections));
  }

  /** The words of a node, without their markup. */
  static String text(Node node) {
    if (node instanceof Text words) {
      return words.getLiteral();
    }
    StringBuilder text = new StringBuilder(node instanceof Code code ? code.getLiteral() : "");
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      text.append(text(child));
    }
    return text.toString();
  }

  /** The name by which a link calls a heading. */
  static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} -]", "").replace(' ', '-');
  }

  @Override
  public String heading() {
    return "Guide";
  }

  @Override
  public String title() {
    return sections.isEmpty() ? file : sections.get(0).title();
  }

  @Override
  public String keywords() {
    return source;
  }

  @Override
  public void write(PageText page) {
    document.accept(new MarkdownWriter(page));
  }

  boolean mentions(String term) {
    return sections.stream().anyMatch(section -> section.terms().contains(term));
  }

  private static void collectTerms(Node node, Set<String> terms) {
    if (node instanceof Code code) {
      Stream.of(code.getLiteral().split("[^\\w-]+"))
          .filter(term -> !term.isEmpty())
          .forEach(terms::add);
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collectTerms(child, terms);
    }
  }
}
