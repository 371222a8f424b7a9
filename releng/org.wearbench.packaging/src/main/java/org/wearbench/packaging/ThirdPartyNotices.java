package org.wearbench.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes {@code NOTICES.md} from the bundles that a product holds. It refuses a bundle that {@code
 * libraries.tsv} does not know, and a licence whose text is not shipped.
 */
final class ThirdPartyNotices {
  /** How a bundle's {@code about.html} or manifest names each licence. */
  private static final Map<String, Pattern> MENTIONS =
      Map.of(
          "EPL-1.0", Pattern.compile("epl-v10"),
          "EPL-2.0", Pattern.compile("epl-2\\.0|epl-v20"),
          "Apache-2.0", Pattern.compile("LICENSE-2\\.0"));

  private static final List<String> NOTICE_FILES =
      List.of(
          "META-INF/NOTICE",
          "META-INF/NOTICE.txt",
          "META-INF/NOTICE.md",
          "about_files/NOTICE.txt",
          "license/NOTICE");

  private static final String INTRODUCTION =
      """
      # Third-party software

      Wearbench ships these libraries in `plugins/`. The text of each licence is in `licenses/`. Where a
      bundle has an `about.html` or a licence file, that gives the terms of any parts from elsewhere. The
      sources of all of them are on Maven Central.

      | Bundle | Library | Copyright | Licences | Remark |
      | --- | --- | --- | --- | --- |
      """;

  private record Library(
      String prefix, String name, String copyright, List<String> licences, String remark) {}

  private final Path home;
  private final List<Library> libraries = new ArrayList<>();
  private final StringBuilder table = new StringBuilder(INTRODUCTION);
  private final Map<String, List<String>> bundlesByNotice = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();

  private ThirdPartyNotices(Path home) throws IOException {
    this.home = home;
    for (String line : Packaging.resource("libraries.tsv").lines().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      List<String> licences = cells[3].isEmpty() ? List.of() : List.of(cells[3].split(" "));
      for (String prefix : cells[0].split(" ")) {
        libraries.add(new Library(prefix, cells[1], cells[2], licences, cells[4]));
      }
    }
  }

  static String of(Path home) throws IOException {
    ThirdPartyNotices notices = new ThirdPartyNotices(home);
    try (Stream<Path> bundles = Files.list(home.resolve("plugins"))) {
      for (Path bundle : bundles.sorted().toList()) {
        if (Files.isDirectory(bundle)) {
          notices.add(bundle.getFileName().toString(), bundle);
        } else {
          try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
            notices.add(bundle.getFileName().toString(), jar.getPath("/"));
          }
        }
      }
    }
    if (!notices.faults.isEmpty()) {
      throw new IOException(String.join("\n", notices.faults));
    }
    return notices.text();
  }

  private void add(String file, Path content) throws IOException {
    Optional<Library> known =
        libraries.stream()
            .filter(library -> file.startsWith(library.prefix()))
            .max(Comparator.comparingInt(library -> library.prefix().length()));
    if (known.isEmpty()) {
      if (!file.startsWith("org.wearbench.")) {
        faults.add(file + " has no line in libraries.tsv. Look up its licence, and add one.");
      }
      return;
    }
    Library library = known.get();
    Set<String> licences = new TreeSet<>(library.licences());
    String ownWords = read(content.resolve("about.html")) + declaredLicence(content);
    MENTIONS.forEach(
        (licence, mention) -> {
          if (mention.matcher(ownWords).find()) {
            licences.add(licence);
          }
        });
    for (String licence : licences) {
      if (!Files.exists(home.resolve("licenses/" + licence + ".txt"))) {
        faults.add(file + " names " + licence + ", whose text is not in licenses/.");
      }
    }
    table.append(
        "| `%s` | %s | %s | %s | %s |\n"
            .formatted(
                file,
                library.name(),
                library.copyright(),
                String.join(", ", licences),
                library.remark()));
    for (String name : NOTICE_FILES) {
      String notice = read(content.resolve(name)).strip();
      if (!notice.isEmpty()) {
        bundlesByNotice.computeIfAbsent(notice, same -> new ArrayList<>()).add(file);
      }
    }
  }

  private String text() {
    StringBuilder text = new StringBuilder(table);
    if (Files.exists(home.resolve("runtime"))) {
      text.append("\n`runtime/` is a Java runtime. Its licences are in `runtime/legal/`.\n");
    }
    text.append("\n## Notices that the bundles carry\n");
    bundlesByNotice.forEach(
        (notice, files) ->
            text.append("\n`" + String.join("`, `", files) + "`:\n\n" + notice.indent(4)));
    return text.toString();
  }

  private static String declaredLicence(Path content) throws IOException {
    try (InputStream manifest = Files.newInputStream(content.resolve("META-INF/MANIFEST.MF"))) {
      return String.valueOf(new Manifest(manifest).getMainAttributes().getValue("Bundle-License"));
    }
  }

  private static String read(Path file) throws IOException {
    return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
  }
}
