package org.wearbench.testsupport;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files, as ECMA-376 describes them. */
public final class Workbooks {
  private static final String MAIN =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /**
   * A workbook of sheets, each given as its name and its rows, with cells between bars. A cell is a
   * number, a text, a serial date after "@", a share after "%", a duration after "~", an error
   * after "!", or a formula's saved value after "=".
   */
  public static byte[] of(boolean from1904, String... sheets) throws IOException {
    return zip(parts(from1904, sheets));
  }

  public static Map<String, String> parts(boolean from1904, String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    List<String> texts = new ArrayList<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length / 2; i++) {
      names.append(
          "<sheet name='" + sheets[2 * i - 2] + "' sheetId='" + i + "' r:id='rId" + i + "'/>");
      links.append(
          "<Relationship Id='rId"
              + i
              + "' Type='"
              + RELATIONS
              + "/worksheet' Target='worksheets/sheet"
              + i
              + ".xml'/>");
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet "
              + MAIN
              + "><sheetData>"
              + rows(sheets[2 * i - 1], texts)
              + "</sheetData></worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPES
            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
            + TYPES
            + "styles+xml'/><Override PartName='/xl/sharedStrings.xml' ContentType='"
            + TYPES
            + "sharedStrings+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook "
            + MAIN
            + " xmlns:r='"
            + RELATIONS
            + "'><workbookPr date1904='"
            + (from1904 ? 1 : 0)
            + "'/><sheets>"
            + names
            + "</sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + links
            + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet "
            + MAIN
            + "><numFmts><numFmt numFmtId='164' formatCode='[h]:mm:ss'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='10'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst "
            + MAIN
            + ">"
            + texts.stream()
                .map(text -> "<si><t>" + text + "</t></si>")
                .collect(Collectors.joining())
            + "</sst>");
    return parts;
  }

  public static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDate.of(2024, 1, 1).atStartOfDay());
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String rows(String table, List<String> texts) {
    StringBuilder xml = new StringBuilder();
    String[] lines = table.split("\n");
    for (int row = 1; row <= lines.length; row++) {
      xml.append("<row r='" + row + "'>");
      String[] cells = lines[row - 1].split("\\|");
      for (int column = 0; column < cells.length; column++) {
        xml.append(
            cells[column].isEmpty()
                ? ""
                : "<c r='"
                    + (char) ('A' + column)
                    + row
                    + "'"
                    + cell(cells[column], texts)
                    + "</c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static String cell(String cell, List<String> texts) {
    String value = "<v>" + cell.substring(1) + "</v>";
    int style = "@%~".indexOf(cell.charAt(0)) + 1;
    if (style > 0) {
      return " s='" + style + "'>" + value;
    }
    if (cell.startsWith("=")) {
      return "><f>1+1</f>" + (cell.length() > 1 ? value : "");
    }
    if (cell.startsWith("!")) {
      return " t='e'><f>1/0</f>" + value;
    }
    if (cell.matches("TRUE|FALSE")) {
      return " t='b'><v>" + (cell.equals("TRUE") ? 1 : 0) + "</v>";
    }
    if (cell.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")) {
      return "><v>" + cell + "</v>";
    }
    texts.add(cell);
    return " t='s'><v>" + (texts.size() - 1) + "</v>";
  }
}
