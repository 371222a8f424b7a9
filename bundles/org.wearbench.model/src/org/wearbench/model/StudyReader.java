package org.wearbench.model;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.core.Digits;
import org.wearbench.model.resource.XmlAttribute;
import org.wearbench.model.study.Characters;
import org.wearbench.model.study.Comment;
import org.wearbench.model.study.Instruction;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;
import org.wearbench.support.text.Encodings;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads a document into the model. It resolves nothing outside the text. */
@NonNullByDefault({})
final class StudyReader extends DefaultHandler2 {
  private static final Pattern DECLARATION = Pattern.compile("\\A\\s*+<\\?xml\\s[^>]*+>");
  private static final Pattern CONFLICT = Pattern.compile("^(<{7}|>{7})( |$)", Pattern.MULTILINE);
  private static final String FORMATS = "urn:wearbench:study:";
  private static final List<String> JDK_LIMITS =
      List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth");

  private final List<Node> top = new ArrayList<>();
  private final Deque<Tag> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private Locator locator;
  private boolean afterBlankLine;
  private int nodes;

  private StudyReader() {}

  /** The study and the comments around it. */
  static List<Node> read(String document) throws IOException {
    // The text is decoded already, and a hand-typed file may have blank lines above its
    // declaration.
    String body =
        DECLARATION
            .matcher(Encodings.unmarked(document))
            .replaceFirst(found -> found.group().replaceAll("[^\r\n]", ""));
    if (body.isBlank()) {
      throw new DocumentException(
          1, "The file is empty. Restore it from a copy, or start a new study.");
    }
    StudyReader reader = new StudyReader();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // Java 24 lowered these, and counts each &gt; as an entity. DocumentLimits holds ours.
      for (String limit : JDK_LIMITS) {
        parser.setProperty("jdk.xml." + limit, "0");
      }
      parser.setProperty(
          "jdk.xml.elementAttributeLimit", String.valueOf(2 * DocumentLimits.ATTRIBUTES));
      parser.parse(new InputSource(new StringReader(body)), reader);
    } catch (SAXException fault) {
      throw fault.getException() instanceof DocumentException refusal
          ? refusal
          : reader.explain(fault, body);
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
    return reader.top;
  }

  private DocumentException explain(SAXException fault, String body) {
    Matcher conflict = CONFLICT.matcher(body);
    if (conflict.find()) {
      return new DocumentException(
          (int) body.substring(0, conflict.end()).lines().count(),
          "The file holds a merge conflict. Keep one side, and remove the lines of <<<<<<<, ======="
              + " and >>>>>>>.");
    }
    int line = fault instanceof SAXParseException located ? located.getLineNumber() : 0;
    String reason = String.valueOf(fault.getMessage());
    if (reason.contains("DOCTYPE")) {
      return new DocumentException(
          line,
          "A study may not have a DOCTYPE or entities, since they can refer to other files. Remove"
              + " the declaration.");
    }
    if (reason.contains("must start and end within")
        || reason.contains("Premature end")
        || !open.isEmpty() && !body.contains("Study>")) {
      return new DocumentException(
          Math.max(1, (int) body.lines().count()),
          "The file ends before </wb:Study>: it has been cut short. Restore it from a copy, or"
              + " close its tags.");
    }
    return new DocumentException(
        Math.max(1, line),
        top.isEmpty() && !body.contains("Study")
            ? "This is not a study, which starts with <wb:Study>. To make one for a data file, use"
                + " \"wearbench new\"."
            : "The XML is not well formed. " + reason + " Correct it in a text editor.");
  }

  @Override
  public void setDocumentLocator(Locator source) {
    locator = source;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    flushText();
    if (open.size() >= DocumentLimits.DEPTH) {
      throw refusal(
          "Tags are nested deeper than the limit of "
              + DocumentLimits.DEPTH
              + ". Close those that were left open.");
    }
    if (open.size() == 1 && open.element().getChildren().size() >= DocumentLimits.ELEMENTS) {
      throw refusal(
          "The study has more elements than the limit of "
              + Digits.of(DocumentLimits.ELEMENTS)
              + ". Split it, or use count=\"…\" for parts that are alike.");
    }
    if (attributes.getLength() > DocumentLimits.ATTRIBUTES) {
      throw refusal(
          "<"
              + name
              + "> has more attributes than the limit of "
              + DocumentLimits.ATTRIBUTES
              + ". Remove those that are not needed.");
    }
    Tag tag = open.isEmpty() ? root(name, attributes) : Tags.create(open.element(), name);
    for (int i = 0; i < attributes.getLength(); i++) {
      tag.getAttributes().add(new XmlAttribute(attributes.getQName(i), attributes.getValue(i)));
    }
    nodes += attributes.getLength();
    add(tag);
    open.push(tag);
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    flushText();
    open.pop();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void comment(char[] characters, int start, int length) throws SAXException {
    flushText();
    Comment comment = StudyFactory.eINSTANCE.createComment();
    comment.setText(new String(characters, start, length));
    add(comment);
  }

  @Override
  public void processingInstruction(String target, String data) throws SAXException {
    flushText();
    Instruction instruction = StudyFactory.eINSTANCE.createInstruction();
    instruction.setText(data.isEmpty() ? target : target + " " + data);
    add(instruction);
  }

  private Study root(String name, Attributes attributes) throws SAXException {
    int colon = name.indexOf(':');
    String format =
        String.valueOf(
            attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon)));
    if (format.matches(FORMATS + "([2-9]|[1-9][\\d.]+)")) {
      throw refusal(
          "The study is in the format "
              + format.substring(FORMATS.length())
              + ", which is newer than this Wearbench reads. Open it with a newer Wearbench.");
    }
    if (!name.substring(colon + 1).equals("Study") || !StudyPackage.eNS_URI.equals(format)) {
      throw refusal(
          "This is not a study. The first tag must be <wb:Study xmlns:wb=\""
              + StudyPackage.eNS_URI
              + "\">.");
    }
    return StudyFactory.eINSTANCE.createStudy();
  }

  private void flushText() throws SAXException {
    String found = text.toString();
    text.setLength(0);
    afterBlankLine = found.isBlank() && found.indexOf('\n') != found.lastIndexOf('\n');
    if (!found.isBlank() || !found.isEmpty() && !open.isEmpty() && Tags.isProse(open.element())) {
      Characters characters = StudyFactory.eINSTANCE.createCharacters();
      characters.setText(found);
      add(characters);
    }
  }

  private void add(Node node) throws SAXException {
    if (++nodes > DocumentLimits.NODES) {
      throw refusal(
          "The study has more tags and attributes than the limit of "
              + Digits.of(DocumentLimits.NODES)
              + ". Split it.");
    }
    node.setLine(locator.getLineNumber());
    node.setAfterBlankLine(afterBlankLine);
    (open.isEmpty() ? top : open.element().getChildren()).add(node);
  }

  private SAXException refusal(String message) {
    return new SAXException(new DocumentException(locator.getLineNumber(), message));
  }
}
