package org.wearbench.systems.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.StudyDraft;

/** A seeded study of nested systems with shared units, and its own account of when it is down. */
final class RandomStructure {
  static final double MISSION = 0.7;
  private static final int TAGS = 3;
  private static final int MOST_UNITS = 11;
  private static final List<String> NODES = List.of("in", "a", "b", "out");

  /** A part, and whether it is down when the units in a set of bits are. */
  private record Part(String attributes, IntPredicate down) {}

  final StudyDraft draft = new StudyDraft();
  final List<Double> chances = new ArrayList<>();
  final IntPredicate down;

  private final Random random;
  private final boolean negations;
  private int systems;

  /** The top system has the id s0, and unit i is the component or the tag ui. */
  RandomStructure(long seed, boolean negations) {
    random = new Random(RandomStream.derive(seed, 0));
    this.negations = negations;
    IntStream.range(0, TAGS).forEach(tag -> component());
    down = system(2).down();
  }

  /** The chance of the states that pass a test. */
  double chance(IntPredicate event) {
    return IntStream.range(0, 1 << chances.size())
        .filter(event)
        .mapToDouble(
            failed ->
                IntStream.range(0, chances.size())
                    .mapToDouble(i -> (failed >> i & 1) == 1 ? chances.get(i) : 1 - chances.get(i))
                    .reduce(1, (a, b) -> a * b))
        .sum();
  }

  /** The states that are down while none of their subsets is. */
  List<Integer> cutSets() {
    List<Integer> minimal = new ArrayList<>();
    for (int failed = 0; failed < 1 << chances.size(); failed++) {
      int set = failed;
      if (down.test(set) && minimal.stream().noneMatch(smaller -> (smaller & set) == smaller)) {
        minimal.add(set);
      }
    }
    return minimal;
  }

  private int component() {
    int shape = 1 + random.nextInt(2);
    double scale = 1 + 4 * random.nextDouble();
    draft.component("u" + chances.size(), "weibull", "shape=" + shape + " scale=" + scale);
    chances.add(-Math.expm1(-Math.pow(MISSION / scale, shape)));
    return chances.size() - 1;
  }

  private Part part(int depth) {
    if (depth > 0 && random.nextInt(5) < 2) {
      return system(depth - 1);
    }
    boolean tagged = chances.size() == MOST_UNITS || random.nextInt(3) == 0;
    int unit = tagged ? random.nextInt(TAGS) : component();
    return new Part(
        "subject='u" + unit + "'" + (tagged ? " tag='u" + unit + "'" : ""),
        failed -> (failed >> unit & 1) == 1);
  }

  private Part system(int depth) {
    String id = "s" + systems++;
    int kind = negations && systems == 1 ? 5 : random.nextInt(6);
    int size = kind == 4 ? 6 : 2 + random.nextInt(3);
    List<Part> parts = IntStream.range(0, size).mapToObj(i -> part(depth)).toList();
    String[] placements = new String[size];
    Arrays.fill(placements, "");
    StringBuilder inside = new StringBuilder(StudyDraft.parameters("missionTime=" + MISSION));
    int k = 1 + random.nextInt(size);
    boolean flag = random.nextBoolean();
    IntPredicate rule =
        switch (kind) {
          case 0 -> failed -> failed != 0;
          case 1 -> failed -> Integer.bitCount(failed) == size;
          case 2 -> {
            inside.append(StudyDraft.parameters("required=" + k));
            yield failed -> size - Integer.bitCount(failed) < k;
          }
          case 3 -> {
            inside.append(StudyDraft.parameters("run=" + k + " ring=" + flag));
            yield failed ->
                Integer.toBinaryString(flag ? failed << size | failed : failed)
                    .contains("1".repeat(k));
          }
          case 4 -> {
            inside.append(StudyDraft.parameters("directed=" + flag));
            yield network(placements, flag);
          }
          default -> tree(placements, inside);
        };
    for (int i = 0; i < size; i++) {
      inside.append("<part " + parts.get(i).attributes() + placements[i] + "/>");
    }
    List<String> kinds =
        List.of("series", "parallel", "k-out-of-n", "consecutive", "network", "fault-tree");
    draft.element("system", id, "kind=" + kinds.get(kind), inside.toString());
    return new Part(
        "subject='" + id + "'",
        failed ->
            rule.test(
                IntStream.range(0, size)
                    .map(i -> parts.get(i).down().test(failed) ? 1 << i : 0)
                    .sum()));
  }

  /** The first three links make a path. */
  private IntPredicate network(String[] placements, boolean directed) {
    int[] from = new int[placements.length];
    int[] to = new int[from.length];
    for (int i = 0; i < from.length; i++) {
      from[i] = i < 3 ? i : random.nextInt(4);
      to[i] = (from[i] + 1 + (i < 3 ? 0 : random.nextInt(3))) % 4;
      placements[i] = " from='" + NODES.get(from[i]) + "' to='" + NODES.get(to[i]) + "'";
    }
    return failed -> {
      boolean[] reached = {true, false, false, false};
      for (int step = 0; step < 3 * from.length; step++) {
        int i = step % from.length;
        if ((failed >> i & 1) == 0) {
          reached[to[i]] |= reached[from[i]];
          reached[from[i]] |= !directed && reached[to[i]];
        }
      }
      return !reached[3];
    };
  }

  /** Each gate takes the one before it, one event in turn, and anything earlier. */
  private IntPredicate tree(String[] placements, StringBuilder inside) {
    int size = placements.length;
    List<IntPredicate> events = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int bit = i;
      placements[i] = " event='e" + i + "'";
      events.add(failed -> (failed >> bit & 1) == 1);
    }
    List<String> types = List.of("and", "or", "atleast", "xor", "nand", "nor");
    for (int gate = 0; gate < size; gate++) {
      int[] inputs = {events.size() - 1, gate, random.nextInt(events.size())};
      int type = random.nextInt(negations ? 6 : 3);
      inside.append(
          "<gate name='e"
              + events.size()
              + "' type='"
              + types.get(type)
              + "' min='2' inputs='"
              + Arrays.stream(inputs).mapToObj(i -> "e" + i).collect(Collectors.joining(" "))
              + "'/>");
      events.add(
          failed -> {
            long count = Arrays.stream(inputs).filter(i -> events.get(i).test(failed)).count();
            return new boolean[] {
                  count == 3, count > 0, count > 1, count % 2 == 1, count < 3, count == 0
                }
                [type];
          });
    }
    return events.get(events.size() - 1);
  }
}
