package org.wearbench.acceptance.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.acceptance.product.SourceBundle.matches;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.Studies;

/**
 * Holds the code to the rules and tables of docs/architecture.md, which it reads from that page.
 */
class ArchitectureTest {
  private static final Kept PAGE = new Kept("docs/architecture.md");
  private static final List<SourceBundle> BUNDLES = SourceBundle.all();
  private static final String CODE = "`([^`]+)`";

  @Test
  void eachBundleUsesOnlyThoseThatItMay() throws IOException {
    Map<String, String> mayUse = new TreeMap<>();
    for (List<String> row : rows("Bundles")) {
      matches(CODE, row.get(0)).forEach(bundle -> mayUse.put(bundle, row.get(2)));
    }
    assertEquals(
        mayUse.keySet(), BUNDLES.stream().map(SourceBundle::name).collect(Collectors.toSet()));
    for (SourceBundle bundle : BUNDLES) {
      if (!mayUse.get(bundle.name()).equals("any")) {
        // The sources count too, since the compiler also sees the bundles that serve the tests.
        Set<String> used = new TreeSet<>();
        Stream.concat(
                bundle.clauses("Require-Bundle").stream()
                    .map(clause -> clause.split(";")[0].strip()),
                bundle.inSources("(?m)^import (?:static )?([\\w.]+)").stream())
            .forEach(name -> used.add(owner(name)));
        used.removeAll(List.of("", "numerics", bundle.name()));
        used.removeAll(matches(CODE, mayUse.get(bundle.name())));
        assertEquals(Set.of(), used, bundle.name() + " may not use these");
      }
    }
  }

  @Test
  void eachLibraryStaysInItsBundles() throws IOException {
    for (List<String> row : rows("Libraries that stay in their bundles")) {
      String library = matches(CODE, row.get(0)).get(0);
      List<String> strays =
          BUNDLES.stream()
              .filter(
                  bundle ->
                      !bundle.inSources("(import " + Pattern.quote(library) + ")\\b").isEmpty())
              .map(SourceBundle::name)
              .filter(name -> !name.equals("ui.tests") && !matches(CODE, row.get(1)).contains(name))
              .toList();
      assertEquals(List.of(), strays, library);
    }
  }

  @Test
  void coreLendsNothingToFriendsAndEveryDependencyIsBounded() {
    for (SourceBundle bundle : BUNDLES) {
      if (bundle.name().equals("core")) {
        bundle.clauses("Export-Package").forEach(each -> assertTrue(!each.contains(";x-"), each));
      }
      for (String header : List.of("Require-Bundle", "Import-Package")) {
        bundle.clauses(header).stream()
            .forEach(each -> assertTrue(each.contains("version=\"["), bundle.name() + ": " + each));
      }
    }
  }

  @Test
  void noClassNameIsUsedTwice() {
    Set<String> seen = new HashSet<>();
    assertEquals(List.of(), classNames().filter(name -> !seen.add(name)).toList());
  }

  @Test
  void theChecksThatTheManualNamesExist() {
    Set<String> missing = new TreeSet<>();
    for (String page : List.of("architecture", "performance", "validation")) {
      String text = SourceBundle.read(Studies.ROOT.resolve("docs/" + page + ".md"));
      missing.addAll(matches("`([A-Z]\\w+(?:Test|Validation))`", text));
    }
    classNames().forEach(missing::remove);
    assertEquals(Set.of(), missing);
  }

  @Test
  void everySharedCapabilityIsInTheTable() throws IOException {
    Set<String> asked = new TreeSet<>();
    BUNDLES.forEach(
        bundle -> asked.addAll(bundle.inSources("\\.as\\(\\s*([A-Z]\\w*)[\\w.]*\\.class")));
    Set<String> shared = new TreeSet<>();
    BUNDLES.stream()
        .filter(bundle -> List.of("core", "support").contains(bundle.name()))
        .forEach(bundle -> shared.addAll(bundle.inSources("(?m)^public [a-z ]+ ([A-Z]\\w*)")));
    Set<String> listed = new TreeSet<>();
    rows("Capabilities").forEach(row -> listed.addAll(matches("`([A-Z]\\w*)", row.get(0))));
    assertEquals(
        List.of(), listed.stream().filter(name -> !shared.contains(name)).toList(), "gone");
    asked.retainAll(shared);
    asked.removeAll(listed);
    assertEquals(Set.of(), asked, "not listed");
  }

  @Test
  void theHomesOfTheKindsAreThoseOfTheDeclarations() throws IOException {
    Map<String, List<String>> kinds = new TreeMap<>();
    Pattern declared =
        Pattern.compile("<kind\\s+name=\"(.*?)\"\\s+class=\"org.wearbench.([a-z.]+)\\.[A-Z]");
    for (SourceBundle bundle : BUNDLES) {
      declared
          .matcher(SourceBundle.read(bundle.folder().resolve("plugin.xml")))
          .results()
          .forEach(
              kind ->
                  kinds
                      .computeIfAbsent(kind.group(2), home -> new ArrayList<>())
                      .add(kind.group(1)));
    }
    String heading = "| Package | Kinds |\n| --- | --- |\n";
    StringBuilder table = new StringBuilder(heading);
    kinds.forEach(
        (home, names) ->
            table.append("| `" + home + "` | `" + String.join("`, `", names) + "` |\n"));
    PAGE.require(PAGE.text().replaceFirst(Pattern.quote(heading) + "(\\|.*\n)*", table.toString()));
  }

  /** The cells of the first table under a heading. */
  private static List<List<String>> rows(String heading) throws IOException {
    List<List<String>> rows =
        PAGE.text()
            .lines()
            .dropWhile(line -> !line.matches("#+ " + heading))
            .dropWhile(line -> !line.startsWith("|"))
            .takeWhile(line -> line.startsWith("|"))
            .skip(2)
            .map(line -> Stream.of(line.substring(1).split("\\|")).map(String::strip).toList())
            .toList();
    assertTrue(!rows.isEmpty(), heading);
    return rows;
  }

  /** The bundle of ours to which a name belongs, or nothing. */
  private static String owner(String name) {
    return BUNDLES.stream()
        .map(SourceBundle::name)
        .filter(bundle -> (name + ".").startsWith(SourceBundle.PREFIX + bundle + "."))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private static Stream<String> classNames() {
    return BUNDLES.stream()
        .flatMap(
            bundle -> Stream.concat(bundle.files("src").stream(), bundle.files("test").stream()))
        .map(file -> file.getFileName().toString().replace(".java", ""))
        .filter(name -> !name.equals("package-info"));
  }
}
