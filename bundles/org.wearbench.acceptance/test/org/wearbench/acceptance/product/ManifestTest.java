package org.wearbench.acceptance.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.Studies;

class ManifestTest {
  @Test
  void everyDependencyHasARangeOfVersions() throws IOException {
    List<String> unbounded = new ArrayList<>();
    try (DirectoryStream<Path> bundles =
        Files.newDirectoryStream(Studies.ROOT.resolve("bundles"), "org.wearbench.*")) {
      for (Path bundle : bundles) {
        dependencies(bundle.resolve("META-INF/MANIFEST.MF"))
            // The packages of Java itself have no version.
            .filter(each -> !each.matches("(javax|org\\.w3c\\.dom|org\\.xml\\.sax)[\\w.]*"))
            .filter(each -> !each.matches(".*version=\"\\[[\\d.]+,[\\d.]+\\)\".*"))
            .forEach(each -> unbounded.add(bundle.getFileName() + ": " + each));
      }
    }
    assertEquals(List.of(), unbounded);
  }

  private static Stream<String> dependencies(Path manifest) throws IOException {
    if (Files.notExists(manifest)) {
      return Stream.empty();
    }
    try (InputStream input = Files.newInputStream(manifest)) {
      Attributes headers = new Manifest(input).getMainAttributes();
      return Stream.of("Require-Bundle", "Import-Package")
          .flatMap(name -> Stream.ofNullable(headers.getValue(name)))
          .flatMap(clauses -> Stream.of(clauses.split(",(?=\\s*[a-z])")));
    }
  }
}
