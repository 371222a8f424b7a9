package org.wearbench.ui.help;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.wearbench.ui.widgets.Styles;

/** The pages of {@code docs}, which the build packs into this plug-in. */
record Guide(List<GuidePage> pages) {
  /** What the window has until the pages are read. */
  static final Guide NONE = new Guide(List.of());

  /** The reference, which the window makes from the installed kinds instead. */
  static final String REFERENCE = "kinds.md";

  private static final String FOLDER = "docs";
  private static final int MOST_LINKS = 3;

  /** These name kinds without saying how to use them. */
  private static final Set<String> RECORDS =
      Set.of(
          "architecture.md",
          "bibliography.md",
          "command-line.md",
          "performance.md",
          "validation.md",
          "plug-ins.md");

  /** A section to read on in. */
  record Pointer(GuidePage page, GuidePage.Section section) {
    String label() {
      return page.title() + (section.title().equals(page.title()) ? "" : " › " + section.title());
    }

    String target() {
      return page.file() + "#" + GuidePage.anchor(section.title());
    }
  }

  /**
   * Not for the UI thread. A plug-in that runs from its sources finds the pages in the checkout.
   */
  static Guide read() throws IOException {
    Path plugin =
        FileLocator.getBundleFileLocation(Platform.getBundle(Styles.PLUGIN))
            .orElseThrow(() -> new IOException("The plug-in with the manual is no file."))
            .toPath();
    if (Files.isDirectory(plugin)) {
      Path own = plugin.resolve(FOLDER);
      return read(Files.isDirectory(own) ? own : plugin.resolve("../..").resolve(FOLDER));
    }
    try (FileSystem jar = FileSystems.newFileSystem(plugin)) {
      return read(jar.getPath(FOLDER));
    }
  }

  private static Guide read(Path folder) throws IOException {
    List<GuidePage> pages = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.endsWith(".md") && !name.equals(REFERENCE)) {
          pages.add(GuidePage.parse(name, Files.readString(file)));
        }
      }
    }
    pages.sort(Comparator.comparing(GuidePage::title));
    return new Guide(List.copyOf(pages));
  }

  Optional<GuidePage> page(String file) {
    return pages.stream().filter(page -> page.file().equals(file)).findFirst();
  }

  /**
   * The sections that say most about a kind or an element, and about one of its fields. Without
   * any, the page on choosing.
   */
  List<Pointer> about(String subject, String field) {
    List<Pointer> found =
        pages.stream()
            .filter(page -> !RECORDS.contains(page.file()) && page.mentions(subject))
            .flatMap(page -> page.sections().stream().map(section -> new Pointer(page, section)))
            .filter(pointer -> relevance(pointer.section(), subject, field) > 0)
            .sorted(
                Comparator.comparingInt(pointer -> -relevance(pointer.section(), subject, field)))
            .limit(MOST_LINKS)
            .toList();
    return found.isEmpty()
        ? page("choosing.md").map(page -> new Pointer(page, page.sections().get(0))).stream()
            .toList()
        : found;
  }

  private static int relevance(GuidePage.Section section, String subject, String field) {
    return (section.terms().contains(subject) ? 2 : 0)
        + (GuidePage.anchor(section.title()).contains(subject) ? 2 : 0)
        + (section.terms().contains(field) ? 1 : 0);
  }
}
