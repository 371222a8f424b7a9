package org.wearbench.support.faulttree;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.support.text.Encodings;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A tag of an Open-PSA file, with its line. */
record XmlElement(
    String tag,
    Map<String, String> attributes,
    List<XmlElement> children,
    StringBuilder text,
    int line) {
  /** The limits are those of a study. */
  private static final int DEPTH = 32;

  private static final int NODES = 1_000_000;
  private static final int ATTRIBUTES = 200;
  private static final Pattern DECLARATION = Pattern.compile("\\A\\s*+<\\?xml\\s[^>]*+>");

  /**
   * Reads a document. It resolves nothing outside the text.
   *
   * @throws Problem if it is not well formed, has a DOCTYPE, or passes a limit
   */
  static XmlElement parse(String document, String origin) {
    String body =
        DECLARATION
            .matcher(Encodings.unmarked(document))
            .replaceFirst(found -> found.group().replaceAll("[^\r\n]", ""));
    Handler handler = new Handler(origin);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.setProperty("jdk.xml.elementAttributeLimit", String.valueOf(ATTRIBUTES));
      parser.parse(new InputSource(new StringReader(body)), handler);
    } catch (SAXException fault) {
      String reason = String.valueOf(fault.getMessage());
      throw FaultTree.problem(
          origin,
          fault instanceof SAXParseException located ? Math.max(1, located.getLineNumber()) : 1,
          reason.contains("DOCTYPE")
              ? "A fault tree may not have a DOCTYPE or entities, since they can refer to other"
                  + " files. Remove the declaration."
              : "The XML is not well formed. " + reason + " Correct it in a text editor.");
    } catch (ParserConfigurationException | IOException impossible) {
      throw new IllegalStateException(impossible);
    }
    return handler.open.getLast().children().get(0);
  }

  /** An attribute, or the empty text. */
  String attribute(String name) {
    return attributes.getOrDefault(name, "").strip();
  }

  /** The children, but for those that only describe it. */
  List<XmlElement> contents() {
    List<XmlElement> contents = new ArrayList<>(children);
    contents.removeIf(child -> child.tag.equals("label") || child.tag.equals("attributes"));
    return contents;
  }

  String label() {
    for (XmlElement child : children) {
      if (child.tag.equals("label")) {
        return child.text.toString().strip().replaceAll("\\s+", " ");
      }
    }
    return "";
  }

  @NonNullByDefault({})
  private static final class Handler extends DefaultHandler {
    private final String origin;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private Locator locator;
    private int nodes;

    Handler(String origin) {
      this.origin = origin;
      open.push(new XmlElement("", Map.of(), new ArrayList<>(), new StringBuilder(), 0));
    }

    @Override
    public void setDocumentLocator(Locator source) {
      locator = source;
    }

    @Override
    public void startElement(String uri, String local, String name, org.xml.sax.Attributes given) {
      nodes += 1 + given.getLength();
      if (open.size() > DEPTH || nodes > NODES) {
        throw FaultTree.problem(
            origin,
            locator.getLineNumber(),
            nodes > NODES
                ? "It has more tags and attributes than the limit of "
                    + Digits.of(NODES)
                    + ". Split it."
                : "Tags are nested deeper than the limit of "
                    + DEPTH
                    + ". Give inner formulas gates of their own.");
      }
      Map<String, String> attributes = new HashMap<>(2);
      for (int i = 0; i < given.getLength(); i++) {
        attributes.put(given.getQName(i), given.getValue(i));
      }
      XmlElement element =
          new XmlElement(
              name, attributes, new ArrayList<>(), new StringBuilder(0), locator.getLineNumber());
      open.element().children().add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      if (open.element().tag().equals("label")) {
        open.element().text().append(characters, start, length);
      }
    }
  }
}
