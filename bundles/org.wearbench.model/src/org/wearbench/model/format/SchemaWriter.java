package org.wearbench.model.format;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.study.StudyPackage;

/**
 * Writes the XML Schema of the format, for editors of XML. It knows no kind: which parameters a
 * kind takes is left to {@code wearbench check}.
 */
public final class SchemaWriter {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Generated from study.ecore by releng/update. -->
      <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:wb="%1$s" targetNamespace="%1$s">
        <xs:simpleType name="Infinity">
          <xs:restriction base="xs:token"><xs:pattern value="[\\-+]?Infinity"/></xs:restriction>
        </xs:simpleType>
        <xs:simpleType name="Number"><xs:union memberTypes="xs:double wb:Infinity"/></xs:simpleType>
        <xs:simpleType name="Numbers"><xs:list itemType="wb:Number"/></xs:simpleType>
        <xs:element name="Study" type="wb:Study">
          <xs:key name="id"><xs:selector xpath="%2$s"/><xs:field xpath="@id"/></xs:key>
      """;

  private final StringBuilder out = new StringBuilder();

  private SchemaWriter() {}

  /** The text of the schema. */
  public static String schema() {
    SchemaWriter writer = new SchemaWriter();
    List<EClass> elements = Format.concrete(StudyPackage.Literals.STUDY_ELEMENT).toList();
    writer.out.append(
        HEAD.formatted(
            StudyPackage.eNS_URI,
            elements.stream().map(Format::tag).collect(Collectors.joining("|"))));
    elements.forEach(type -> writer.references(type, Format.tag(type)));
    writer.line(1, "</xs:element>");
    Format.concrete(StudyPackage.Literals.TAG).forEach(writer::type);
    return writer.out.append("</xs:schema>\n").toString();
  }

  private void references(EClass type, String path) {
    for (Parameter attribute : Format.declaration(type).parameters()) {
      if (attribute.type() == Parameter.Type.REFERENCE) {
        line(
            2,
            "<xs:keyref name=\"%s.%s\" refer=\"wb:id\"><xs:selector xpath=\"%s\"/><xs:field xpath=\"@%2$s\"/></xs:keyref>"
                .formatted(path.replace('/', '.'), attribute.name(), path));
      }
    }
    Format.inner(type).forEach((tag, inner) -> references(inner, path + "/" + tag));
  }

  private void type(EClass type) {
    List<EStructuralFeature> settings = Format.settings(type);
    boolean mixed =
        settings.stream().anyMatch(each -> StoredText.of(each).place() == StoredText.Place.TEXT);
    line(1, "<xs:complexType name=\"" + type.getName() + (mixed ? "\" mixed=\"true\">" : "\">"));
    document(2, Format.meaning(type));
    line(2, "<xs:choice minOccurs=\"0\" maxOccurs=\"unbounded\">");
    Format.inner(type)
        .forEach(
            (tag, inner) ->
                line(3, "<xs:element name=\"" + tag + "\" type=\"wb:" + inner.getName() + "\"/>"));
    line(3, "<xs:any namespace=\"##other\" processContents=\"skip\"/>");
    line(2, "</xs:choice>");
    settings.stream()
        .filter(each -> StoredText.of(each).place() == StoredText.Place.ATTRIBUTE)
        .forEach(this::attribute);
    boolean open = Format.kindAsAttributes(type) || Format.detail(type, "anyAttribute").isPresent();
    line(
        2,
        "<xs:anyAttribute namespace=\""
            + (open ? "##any" : "##other")
            + "\" processContents=\"skip\"/>");
    line(1, "</xs:complexType>");
  }

  private void attribute(EStructuralFeature feature) {
    Parameter declared = Format.declaration(feature);
    String restriction = restriction(declared);
    String named =
        switch (declared.type()) {
          case NUMBER -> "wb:Number";
          case INTEGER -> "xs:integer";
          case LIST -> "wb:Numbers";
          case FLAG -> "xs:boolean";
          default -> "xs:token";
        };
    line(
        2,
        "<xs:attribute name=\""
            + declared.name()
            + (restriction.isEmpty() ? "\" type=\"" + named : "")
            + (feature.isRequired() ? "\" use=\"required" : "")
            + declared.defaultText().map(text -> "\" default=\"" + text).orElse("")
            + "\">");
    document(3, declared.meaning());
    if (!restriction.isEmpty()) {
      line(3, "<xs:simpleType>" + restriction + "</xs:simpleType>");
    }
    line(2, "</xs:attribute>");
  }

  /** The words of a choice or the range of a number; empty where the type says all. */
  private static String restriction(Parameter declared) {
    if (declared.type() == Parameter.Type.CHOICE) {
      return declared.choices().stream()
          .map(word -> "<xs:enumeration value=\"" + word + "\"/>")
          .collect(
              Collectors.joining("", "<xs:restriction base=\"xs:token\">", "</xs:restriction>"));
    }
    Domain domain = declared.domain();
    String bounds =
        bound("min", domain.low(), domain.withLow())
            + bound("max", domain.high(), domain.withHigh());
    boolean whole = declared.type() == Parameter.Type.INTEGER;
    if (bounds.isEmpty() || !whole && declared.type() != Parameter.Type.NUMBER) {
      return "";
    }
    String finite =
        "<xs:restriction base=\"xs:"
            + (whole ? "integer" : "double")
            + "\">"
            + bounds
            + "</xs:restriction>";
    return domain.contains(Double.POSITIVE_INFINITY)
        ? "<xs:union memberTypes=\"wb:Infinity\"><xs:simpleType>"
            + finite
            + "</xs:simpleType></xs:union>"
        : finite;
  }

  private static String bound(String side, double value, boolean included) {
    return Double.isInfinite(value)
        ? ""
        : "<xs:"
            + side
            + (included ? "Inclusive" : "Exclusive")
            + " value=\""
            + Literals.text(value)
            + "\"/>";
  }

  private void document(int depth, String text) {
    line(
        depth,
        "<xs:annotation><xs:documentation>"
            + text.replace("&", "&amp;").replace("<", "&lt;")
            + "</xs:documentation></xs:annotation>");
  }

  private void line(int depth, String text) {
    out.append("  ".repeat(depth)).append(text).append('\n');
  }
}
