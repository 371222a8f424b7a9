package org.wearbench.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Completes the products that p2 has laid out, before they are archived. Arguments: their folder,
 * the launcher's jar, and the icon. The property {@code wearbench.runtime} names JDKs to ship.
 */
public final class Packaging {
  private Packaging() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Product> products;
    try (Stream<Path> marks =
        Files.find(Path.of(arguments[0]), 7, (file, about) -> file.endsWith(".eclipseproduct"))) {
      products = marks.map(mark -> new Product(Path.of(arguments[0]), mark.getParent())).toList();
    }
    for (Product product : products) {
      Files.write(
          product.home().resolve("wearbench.jar"), Files.readAllBytes(Path.of(arguments[1])));
      if (product.os().equals("macosx")) {
        MacApplication.complete(product, Path.of(arguments[2]));
      }
    }
    for (String jdk : System.getProperty("wearbench.runtime", "").split(",")) {
      if (!jdk.isBlank()) {
        new JavaRuntime(Path.of(jdk)).addToOneOf(products);
      }
    }
    for (Product product : products) {
      Files.writeString(product.home().resolve("NOTICES.md"), ThirdPartyNotices.of(product.home()));
    }
  }

  static String resource(String name) throws IOException {
    try (InputStream text = Packaging.class.getResourceAsStream("/" + name)) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }
}
