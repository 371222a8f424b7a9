package org.wearbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.model.resource.StudyResourceFactory;
import org.wearbench.model.study.Comment;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.Tag;

/**
 * A study keeps what was typed, opens however it was saved, and is refused with its line when it
 * cannot.
 */
class StudyResourceTest {
  private static final String TYPED =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Above the study -->
      <wb:Study xmlns:wb="urn:wearbench:study:1" xmlns:acme="urn:acme" seed="007" name="Paliers usés &amp; &quot;neufs&quot;" acme:owner="plant 2">
        <?editor folded?>
        <component threshold="1.0E1" process="wear" id="unit" note="Two&#10;lines"/>

        <!-- From a plug-in that is not here -->
        <process id="other" kind="acme-creep" colour="red">
          <parameter name="n" value="+.50"/>
          <acme:curve>1 &lt; 2<point x="1"/> <point/></acme:curve>
        </process>
        <process id="wear" kind="gamma">
          <parameter name="shape" value="2"/>
          <parameter name="rate" value="2"/>
        </process>
        <policy id="lost" kind="age-replacement" subject="nowhere" costs="none"/>
        <roadmap/>
      </wb:Study>
      """;

  @TempDir Path folder;

  @Test
  void aSaveKeepsEveryByteAndOneEditChangesOneLine() throws IOException {
    for (String end : List.of("\n", "\r\n")) {
      Path file = write(TYPED.replace("\n", end));
      StudyResource document = StudyResource.open(file);
      document.save();
      assertEquals(TYPED.replace("\n", end), Files.readString(file));
      Tags.set(Tags.children(document.study()).get(0), "threshold", "12");
      document.save();
      assertEquals(TYPED.replace("\n", end).replace("1.0E1", "12"), Files.readString(file));
    }
  }

  @Test
  void randomStudiesReadBackAsTheyWere() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      StudyResource document =
          StudyResource.parse(StudyTexts.document(""), folder.resolve("a.study"));
      fill(document.study(), 3, random);
      StudyResource again = StudyResource.parse(document.text(), document.file());
      assertEquals(content(document.study()), content(again.study()));
      assertEquals(document.text(), again.text());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,true",
    "UTF-16LE,UTF-16,true",
    "UTF-16BE,UTF-8,true",
    "UTF-16LE,UTF-16,false",
    "windows-1252,UTF-8,false",
    "windows-1252,ISO-8859-1,false",
    "UTF-8,windows-1252,false",
    "IBM850,IBM850,false"
  })
  void anyEncodingOpens(String used, String declared, boolean marked) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.study"),
            ((marked ? "\uFEFF" : "") + TYPED.replace("UTF-8", declared)).getBytes(used));
    assertEquals(TYPED, StudyResource.open(file).text());
  }

  @Test
  void aResourceSetOpensAndSavesAStudy() throws IOException {
    StudyResourceFactory.register();
    Path file = write(TYPED);
    Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
    Study study = StudyResourceFactory.study(resource);
    assertEquals(study.getElement("wear"), resource.getEObject("wear"));
    study.getComponents().get(0).setThreshold(12.5);
    resource.save(null);
    assertEquals(TYPED.replace("1.0E1", "12.5"), Files.readString(file));
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsLine() throws IOException {
    assertRefused(TYPED.replace("study:1", "study:2"), "Line 3", "newer");
    assertRefused(TYPED.substring(0, TYPED.indexOf("kind=\"gamma")), "Line 12", "cut short");
    assertRefused(
        TYPED.replace("  <roadmap/>", "<<<<<<< HEAD\n=======\n>>>>>>> theirs"),
        "Line 17",
        "merge conflict");
    assertRefused(TYPED.replace("&amp;", "&"), "Line 3", "not well formed");
    assertRefused("", "Line 1", "empty");
  }

  @Test
  void noOtherDocumentIsResolved() throws IOException {
    String other =
        Files.writeString(folder.resolve("other.xml"), "<costs id='included'/>").toUri().toString();
    assertRefused(
        "<!DOCTYPE s [<!ENTITY e SYSTEM '" + other + "'>]>\n" + StudyTexts.document("&e;"),
        "Line 1",
        "DOCTYPE");
    Path file =
        write(
            StudyTexts.document(
                "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='" + other + "'/>"));
    assertEquals(List.of(), StudyResource.open(file).study().getCosts());
  }

  @Test
  void aStudyPastALimitIsRefused() throws IOException {
    assertRefused(StudyTexts.document("<a>".repeat(40) + "</a>".repeat(40)), "limit of 32");
    assertRefused(StudyTexts.document("<a/>".repeat(10_001)), "more elements");
    assertRefused(
        StudyTexts.document(
            "<a "
                + IntStream.range(0, 201)
                    .mapToObj(i -> "a" + i + "=''")
                    .collect(Collectors.joining(" "))
                + "/>"),
        "limit of 200");
    Path file = write("");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(DocumentLimits.BYTES + 1);
    }
    assertTrue(
        assertThrows(DocumentException.class, () -> StudyResource.open(file))
            .getMessage()
            .contains("limit of 50 MB"));
  }

  private void assertRefused(String text, String... fragments) throws IOException {
    Path file = write(text);
    String said =
        assertThrows(DocumentException.class, () -> StudyResource.open(file)).getMessage();
    Stream.of(fragments).forEach(fragment -> assertTrue(said.contains(fragment), said));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.study"), text);
  }

  private static void fill(Tag parent, int depth, Random random) {
    List<String> tags =
        List.of(
            "dataset",
            "process",
            "component",
            "system",
            "costs",
            "policy",
            "analysis",
            "parameter",
            "part",
            "column",
            "shocks",
            "acme:x",
            "later");
    List<String> attributes =
        List.of(
            "id",
            "name",
            "kind",
            "value",
            "source",
            "threshold",
            "subject",
            "acme:y",
            "line",
            "tagName",
            "children");
    for (int i = random.nextInt(5); i > 0 && depth > 0; i--) {
      Tag tag = Tags.append(parent, tags.get(random.nextInt(tags.size())));
      tag.setAfterBlankLine(random.nextInt(5) == 0);
      for (int left = random.nextInt(4); left > 0; left--) {
        Tags.set(tag, attributes.get(random.nextInt(attributes.size())), text(random));
      }
      if (random.nextInt(4) == 0) {
        Tags.appendText(tag, text(random) + "x" + text(random));
      }
      fill(tag, depth - 1, random);
      if (random.nextInt(4) == 0) {
        Comment comment = StudyFactory.eINSTANCE.createComment();
        comment.setText(text(random).replace('\r', ' '));
        parent.getChildren().add(comment);
      }
    }
  }

  private static String text(Random random) {
    List<String> pieces =
        List.of(
            "1.50", " ", "\n", "\r", "\t", "<", ">", "&", "\"", "'", "]]>", "--", "é", "\u0085",
            "\u2028", "𝛼", "&amp;");
    return random
        .ints(random.nextInt(5), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }

  private static List<Object> content(Tag tag) {
    Map<String, String> attributes = Tags.attributes(tag);
    return List.of(
        Tags.name(tag),
        attributes.toString(),
        Tags.text(tag),
        tag.getChildren().size(),
        Tags.children(tag).stream().map(StudyResourceTest::content).toList());
  }
}
