package org.wearbench.ui.help;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.wearbench.ui.widgets.Styles;

/**
 * Sets Markdown as styled text, which needs no browser and wraps to any width. A table becomes a
 * list of its rows, and a picture its description.
 */
@NonNullByDefault({})
final class MarkdownWriter extends AbstractVisitor {
  private static final String INDENT = "    ";

  private final PageText page;

  MarkdownWriter(PageText page) {
    this.page = page;
  }

  @Override
  public void visit(Heading heading) {
    String title = GuidePage.text(heading);
    page.anchor(GuidePage.anchor(title));
    page.styled(title, heading.getLevel() <= 2 ? Styles.title() : Styles.heading(), Styles.ink());
    page.endLine(1);
  }

  @Override
  public void visit(Paragraph paragraph) {
    visitChildren(paragraph);
    page.endLine(1);
  }

  @Override
  public void visit(ListItem item) {
    page.plain(
        item.getParent() instanceof OrderedList
            ? children(item.getParent()).indexOf(item) + 1 + ". "
            : "• ");
    visitChildren(item);
  }

  @Override
  public void visit(Text text) {
    page.plain(text.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak end) {
    page.plain(" ");
  }

  @Override
  public void visit(StrongEmphasis strong) {
    page.styled(GuidePage.text(strong), Styles.heading(), Styles.ink());
  }

  @Override
  public void visit(Code code) {
    code(code.getLiteral());
  }

  @Override
  public void visit(FencedCodeBlock block) {
    code(block.getLiteral());
    page.endLine(1);
  }

  @Override
  public void visit(IndentedCodeBlock block) {
    code(block.getLiteral());
    page.endLine(1);
  }

  /** Only the manual's own pages can be followed; of other targets, the name is shown. */
  @Override
  public void visit(Link link) {
    String target = link.getDestination();
    if (target.matches("([\\w-]+\\.md)?(#.*)?")) {
      page.link(GuidePage.text(link), target);
    } else {
      visitChildren(link);
      page.styled(" (" + target.replace("../", "") + ")", Styles.small(), Styles.MUTED);
    }
  }

  @Override
  public void visit(Image image) {
    page.styled("Picture: " + GuidePage.text(image), Styles.small(), Styles.MUTED);
  }

  @Override
  public void visit(CustomBlock block) {
    if (block instanceof TableBlock) {
      List<Node> rows = children(block).stream().flatMap(part -> children(part).stream()).toList();
      List<String> headings = children(rows.get(0)).stream().map(GuidePage::text).toList();
      rows.stream().skip(1).forEach(row -> row(headings, children(row)));
    }
  }

  private void row(List<String> headings, List<Node> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).getFirstChild() != null) {
        page.plain(i == 0 ? "" : INDENT);
        page.styled(
            headings.get(i).isEmpty() ? "" : headings.get(i) + ": ", Styles.small(), Styles.MUTED);
        visitChildren(cells.get(i));
        page.endLine(0);
      }
    }
    page.endLine(1);
  }

  private void code(String text) {
    page.styled(text, JFaceResources.getTextFont(), Styles.ink());
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
