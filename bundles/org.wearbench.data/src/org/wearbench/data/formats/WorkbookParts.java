package org.wearbench.data.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wearbench.core.Run;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Dates;

/**
 * The parts of an .xlsx archive that all its sheets share (ECMA-376, part 1, section 18). They are
 * read here because the libraries for it hide what decides a reading: hidden rows, merged cells and
 * broken references to texts.
 */
final class WorkbookParts implements AutoCloseable {
  /** A sheet, and the name of its part. */
  record Tab(String name, boolean visible, String part) {}

  /** The number of a cell's format, and its code where the workbook defines one. */
  record Style(int id, String code) {}

  private record Link(String type, String part) {}

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final ZipFile archive;
  private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();
  private boolean from1904;

  WorkbookParts(Path file) throws IOException {
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    archive = new ZipFile(file.toFile());
  }

  /** Reads the list of sheets, the shared texts and the styles. */
  void load(Run run) throws IOException, XMLStreamException {
    String book =
        links("").values().stream()
            .filter(link -> link.type().equals("officeDocument"))
            .map(Link::part)
            .findFirst()
            .orElse("xl/workbook.xml");
    Map<String, Link> links = links(book);
    for (XMLStreamReader xml = parse(book); nextElement(xml); ) {
      if (xml.getLocalName().equals("workbookPr")) {
        from1904 = isTrue(attribute(xml, "date1904"));
      } else if (xml.getLocalName().equals("sheet")) {
        tabs.add(
            new Tab(
                attribute(xml, "name"),
                attribute(xml, "state").matches("|visible"),
                Objects.requireNonNull(links.get(attribute(xml, "id"))).part()));
      }
    }
    Optional<String> shared = part(links, "sharedStrings");
    if (shared.isPresent()) {
      for (XMLStreamReader xml = parse(held(shared.get()));
          nextElement(xml);
          run.checkCancelled()) {
        if (xml.getLocalName().equals("si")) {
          texts.add(text(xml));
        }
      }
    }
    Optional<String> formats = part(links, "styles");
    if (formats.isPresent()) {
      loadStyles(parse(held(formats.get())));
    }
  }

  /** The part of a type: the one that is linked, or else the one of the usual name. */
  private Optional<String> part(Map<String, Link> links, String type) {
    return Stream.concat(
            links.values().stream().filter(link -> link.type().equals(type)).map(Link::part),
            Stream.of("xl/" + type + ".xml"))
        .filter(part -> entry(part).isPresent())
        .findFirst();
  }

  private String held(String part) {
    WorkbookLimits.requireSmall(entry(part).orElseThrow());
    return part;
  }

  private void loadStyles(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    boolean ofCells = false;
    while (nextElement(xml)) {
      String element = xml.getLocalName();
      String id = attribute(xml, "numFmtId");
      ofCells = element.equals("cellXfs") || ofCells && !element.equals("cellStyleXfs");
      if (element.equals("numFmt")) {
        codes.putIfAbsent(id, attribute(xml, "formatCode"));
      } else if (element.equals("xf") && ofCells) {
        styles.add(new Style(id.isEmpty() ? 0 : Integer.parseInt(id), codes.getOrDefault(id, "")));
      }
    }
  }

  /** What a part refers to, by id. The empty name is that of the whole archive. */
  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    if (entry(name).isPresent()) {
      for (XMLStreamReader xml = parse(held(name)); nextElement(xml); ) {
        String target = attribute(xml, "Target");
        links.put(
            attribute(xml, "Id"),
            new Link(
                attribute(xml, "Type").replaceFirst(".*/", ""),
                (target.startsWith("/") ? target.substring(1) : folder + target)
                    .replaceAll("[^/]+/\\.\\./|(?<!\\.)\\./", "")));
      }
    }
    return links;
  }

  private Optional<ZipEntry> entry(String part) {
    return archive.stream()
        .map(ZipEntry.class::cast)
        .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
        .findFirst();
  }

  /** The bytes of a part. Closing the archive closes them. */
  InputStream open(String part) throws IOException {
    return archive.getInputStream(
        entry(part).orElseThrow(() -> new IOException("a part is missing")));
  }

  XMLStreamReader parse(String part) throws IOException, XMLStreamException {
    return parsers.createXMLStreamReader(open(part));
  }

  /** Moves to the next start of an element, if there is one. */
  static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static boolean isTrue(String flag) {
    return flag.equals("1") || flag.equals("true");
  }

  /** The text of a value or of all the runs of a string, without its guides to pronunciation. */
  static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean wanted = xml.getLocalName().equals("v");
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        depth += xml.isStartElement() ? 1 : -1;
        phonetic = xml.getLocalName().equals("rPh") ? xml.isStartElement() : phonetic;
        wanted = xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic;
      } else if (wanted
          && event != XMLStreamConstants.COMMENT
          && xml.hasText()
          && text.append(xml.getText()).length() > DataLimits.LINE_LENGTH) {
        throw DataLimits.exceeded(
            "A cell is longer than", DataLimits.LINE_LENGTH, "characters", "Shorten it.");
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  List<Tab> tabs() {
    return tabs;
  }

  Optional<String> sharedText(int index) {
    return index >= 0 && index < texts.size() ? Optional.of(texts.get(index)) : Optional.empty();
  }

  Style style(int index) {
    return index < styles.size() ? styles.get(index) : new Style(0, "");
  }

  LocalDate serialZero() {
    return from1904 ? LocalDate.of(1904, 1, 1) : Dates.SERIAL_ZERO;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
