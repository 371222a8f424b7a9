package org.wearbench.acceptance.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class ApiTest {
  private static final Kept BASELINE = new Kept("releng/api-baseline.txt");

  @Test
  void allThatWasReleasedStillWorks() throws IOException, ClassNotFoundException {
    Set<String> open =
        Surface.sources().entrySet().stream()
            .filter(source -> !source.getValue().contains("@noimplement"))
            .filter(source -> !EObject.class.isAssignableFrom(source.getKey()))
            .map(source -> Surface.name(source.getKey()))
            .collect(Collectors.toSet());
    SortedSet<String> present = Surface.lines();
    assertEquals(
        List.of(), breaks(BASELINE.text().lines().collect(Collectors.toSet()), present, open));
    BASELINE.require(String.join("\n", present) + "\n");
  }

  @Test
  void aRemovalOrANewDemandIsABreak() {
    Set<String> released =
        Set.of(
            "A is an interface",
            "A f(): int abstract",
            "kind policies p",
            "kind policies p age: number");
    Set<String> present =
        Set.of(
            "A is an interface",
            "A g(): int abstract",
            "A h(): int",
            "kind policies p",
            "kind policies p delay: number required",
            "kind policies q",
            "kind policies q delay: number required");
    assertEquals(
        List.of(
            "demanded: A g(): int abstract",
            "demanded: kind policies p delay: number required",
            "gone: A f(): int abstract",
            "gone: kind policies p age: number"),
        breaks(released, present, Set.of("A")));
  }

  @Test
  void everyExportedTypeSaysSinceWhen() throws IOException, ClassNotFoundException {
    assertEquals(
        List.of(),
        Surface.sources().entrySet().stream()
            .filter(source -> !source.getValue().contains("@since "))
            .map(Map.Entry::getKey)
            .toList());
  }

  /** What is gone, and what an existing plug-in or study would now have to supply. */
  private static List<String> breaks(
      Set<String> released, Set<String> present, Set<String> implementable) {
    Stream<String> gone =
        released.stream()
            .filter(line -> !present.contains(line))
            // A parameter may cease to be required.
            .filter(line -> !present.contains(line.replaceFirst(" required$", "")))
            .map(line -> "gone: " + line);
    Stream<String> demanded =
        present.stream()
            .filter(line -> !released.contains(line))
            .filter(
                line -> {
                  String type = line.split(" ")[0];
                  return line.endsWith(" abstract")
                          && implementable.contains(type.split("\\$")[0])
                          && released.stream().anyMatch(old -> old.startsWith(type + " is "))
                      || line.endsWith(" required")
                          && released.contains(line.replaceFirst(" \\w+: .*", ""));
                })
            .map(line -> "demanded: " + line);
    return Stream.concat(gone, demanded).sorted().toList();
  }
}
