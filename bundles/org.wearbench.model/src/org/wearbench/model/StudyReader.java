package org.wearbench.model;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.model.study.Characters;
import org.wearbench.model.study.Comment;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads a document into the model. It resolves nothing outside the stream. */
@NonNullByDefault({})
final class StudyReader extends DefaultHandler2 {
  private final List<Node> top = new ArrayList<>();
  private final Deque<Tag> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private Locator locator;

  private StudyReader() {}

  /** The study and the comments around it. */
  static List<Node> read(InputStream input) throws IOException {
    StudyReader reader = new StudyReader();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
      parser.parse(input, reader);
    } catch (SAXParseException fault) {
      throw new DocumentException(fault.getLineNumber(), fault.getMessage());
    } catch (SAXException | ParserConfigurationException fault) {
      throw new DocumentException(0, String.valueOf(fault.getMessage()));
    }
    return reader.top;
  }

  @Override
  public void setDocumentLocator(Locator source) {
    locator = source;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    flushText();
    Tag tag = open.isEmpty() ? root(name, attributes) : Tags.create(open.element(), name);
    for (int i = 0; i < attributes.getLength(); i++) {
      Tags.set(tag, attributes.getQName(i), attributes.getValue(i));
    }
    add(tag);
    open.push(tag);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    flushText();
    open.pop();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    flushText();
    Comment comment = StudyFactory.eINSTANCE.createComment();
    comment.setText(new String(characters, start, length));
    add(comment);
  }

  private Study root(String name, Attributes attributes) throws SAXException {
    int colon = name.indexOf(':');
    String format = attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon));
    if (!name.substring(colon + 1).equals("Study") || !StudyPackage.eNS_URI.equals(format)) {
      throw new SAXParseException(
          "This is not a study in the format "
              + StudyPackage.eNS_URI
              + ". If a newer Wearbench saved it, open it with that one.",
          locator);
    }
    return StudyFactory.eINSTANCE.createStudy();
  }

  private void flushText() {
    if (!text.toString().isBlank()) {
      Characters characters = StudyFactory.eINSTANCE.createCharacters();
      characters.setText(text.toString());
      add(characters);
    }
    text.setLength(0);
  }

  private void add(Node node) {
    node.setLine(locator.getLineNumber());
    (open.isEmpty() ? top : open.element().getChildren()).add(node);
  }
}
