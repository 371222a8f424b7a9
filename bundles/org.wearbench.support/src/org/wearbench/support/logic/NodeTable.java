package org.wearbench.support.logic;

import java.util.Arrays;
import org.wearbench.core.Run;

/**
 * The nodes of decision diagrams, each kept once, and a cache of one operation on them (Brace,
 * Rudell and Bryant 1990). An edge is twice the number of a node, plus 1 if it is complemented.
 * Node 0 is the terminal, and each other comes after its children.
 */
final class NodeTable {
  /** What {@link #cached} gives for an operation that it does not know. */
  static final int UNKNOWN = -1;

  /** The table has reached its {@link #limit}. It stays usable. */
  static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Full() {
      super(null, null, false, false);
    }
  }

  /** Level, low edge, high edge and next node of the bucket, side by side for the memory's sake. */
  private static final int WIDTH = 4;

  private static final int CACHE_WIDTH = 3;
  private static final int MOST_CACHED = 1 << 21;
  private static final int FIRST_CAPACITY = 16;
  private static final int CHECK_EVERY = 1 << 16;

  private final Run run;
  private int[] nodes = new int[WIDTH * FIRST_CAPACITY];
  private int[] buckets = new int[FIRST_CAPACITY];
  private int[] cache = new int[CACHE_WIDTH * FIRST_CAPACITY];
  private int cacheMask = FIRST_CAPACITY - 1;
  private int size = 1;
  private long steps;
  private int mostNodes;
  private long mostSteps;

  NodeTable(Run run) {
    this.run = run;
    nodes[0] = Integer.MAX_VALUE;
  }

  /** Sets the number of nodes, and of steps since the start, past which it throws {@link Full}. */
  void limit(int nodeCount, long stepCount) {
    mostNodes = nodeCount;
    mostSteps = stepCount;
  }

  int size() {
    return size;
  }

  /** The operations that were not found in the cache: a measure of time that never varies. */
  long steps() {
    return steps;
  }

  /** The place of an edge's variable in the order; after all others for the terminal. */
  int level(int edge) {
    return nodes[WIDTH * (edge >> 1)];
  }

  int low(int edge) {
    return nodes[WIDTH * (edge >> 1) + 1] ^ edge & 1;
  }

  int high(int edge) {
    return nodes[WIDTH * (edge >> 1) + 2] ^ edge & 1;
  }

  /** The plain edge to the node with these fields. The caller applies the rules of reduction. */
  int edge(int level, int low, int high) {
    int bucket = hash(low + level * 0x61C88647, high) & buckets.length - 1;
    // A bucket lists its nodes from the newest down, and a node is newer than its children.
    int newestChild = Math.max(low, high) >> 1;
    for (int node = buckets[bucket]; node > newestChild; node = nodes[WIDTH * node + 3]) {
      int at = WIDTH * node;
      if (nodes[at + 1] == low && nodes[at + 2] == high && nodes[at] == level) {
        return 2 * node;
      }
    }
    if (size >= mostNodes) {
      throw new Full();
    }
    if (size == buckets.length) {
      grow();
      return edge(level, low, high);
    }
    int at = WIDTH * size;
    nodes[at] = level;
    nodes[at + 1] = low;
    nodes[at + 2] = high;
    nodes[at + 3] = buckets[bucket];
    buckets[bucket] = size;
    return 2 * size++;
  }

  /** The result for two edges, of which the first is not 0, or {@link #UNKNOWN}. */
  int cached(int first, int second) {
    int at = CACHE_WIDTH * (hash(first, second) & cacheMask);
    return cache[at] == first && cache[at + 1] == second ? cache[at + 2] : UNKNOWN;
  }

  /** Keeps a result, and returns it. */
  int remember(int first, int second, int result) {
    int at = CACHE_WIDTH * (hash(first, second) & cacheMask);
    cache[at] = first;
    cache[at + 1] = second;
    cache[at + 2] = result;
    if (++steps % CHECK_EVERY == 0) {
      run.checkCancelled();
      // Many steps may make few nodes, and a cache too small for them takes exponential time.
      growCache(steps / 2);
    }
    if (steps > mostSteps) {
      throw new Full();
    }
    return result;
  }

  /** Drops the nodes that none of these edges needs, and renumbers the edges in place. */
  void keepOnly(int[] edges) {
    int[] renamed = buckets;
    Arrays.fill(renamed, 0);
    for (int edge : edges) {
      renamed[edge >> 1] = 1;
    }
    for (int node = size - 1; node > 0; node--) {
      if (renamed[node] != 0) {
        renamed[low(2 * node) >> 1] = 1;
        renamed[high(2 * node) >> 1] = 1;
      }
    }
    renamed[0] = 0;
    int kept = 1;
    for (int node = 1; node < size; node++) {
      if (renamed[node] != 0) {
        nodes[WIDTH * kept] = level(2 * node);
        nodes[WIDTH * kept + 1] = Formula.translated(low(2 * node), renamed);
        nodes[WIDTH * kept + 2] = Formula.translated(high(2 * node), renamed);
        renamed[node] = 2 * kept++;
      }
    }
    size = kept;
    Arrays.setAll(edges, i -> Formula.translated(edges[i], renamed));
    Arrays.fill(cache, 0);
    Arrays.fill(buckets, 0);
    rehash();
  }

  private void grow() {
    buckets = new int[2 * size];
    nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    rehash();
    growCache(size);
  }

  private void growCache(long wanted) {
    int entries = Integer.highestOneBit((int) Math.min(MOST_CACHED, wanted));
    if (entries > cacheMask + 1) {
      int[] old = cache;
      cache = new int[CACHE_WIDTH * entries];
      cacheMask = entries - 1;
      for (int at = 0; at < old.length; at += CACHE_WIDTH) {
        int to = CACHE_WIDTH * (hash(old[at], old[at + 1]) & cacheMask);
        cache[to] = old[at];
        cache[to + 1] = old[at + 1];
        cache[to + 2] = old[at + 2];
      }
    }
  }

  private void rehash() {
    for (int node = 1; node < size; node++) {
      int at = WIDTH * node;
      int bucket = hash(nodes[at + 1] + nodes[at] * 0x61C88647, nodes[at + 2]) & buckets.length - 1;
      nodes[at + 3] = buckets[bucket];
      buckets[bucket] = node;
    }
  }

  private static int hash(int first, int second) {
    return (int) ((first * 0x9E3779B97F4A7C15L + second * 0xC2B2AE3D27D4EB4FL) >>> 33);
  }
}
