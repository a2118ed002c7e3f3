package dev.xmlsetup.spi;

import dev.xmlsetup.internal.syntax.Analysis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The list of nodes that an lpath maps step by step. While {@link #keep} runs, it also answers the
 * functions that ask about the list.
 */
public final class Selection {
  private static final int[] EMPTY = {};

  private final Nodes nodes;
  private final Nodes walked;
  private final int start;
  private final @Nullable Selection outer;
  private @Nullable Map<Integer, IntTable> answers;
  private int[] list = EMPTY;
  private int size;
  private int current;
  private boolean quitting;
  private int @Nullable [] matches;

  private Selection(Nodes nodes, Nodes walked, int start, @Nullable Selection outer) {
    this.nodes = nodes;
    this.walked = walked;
    this.start = start;
    this.outer = outer;
  }

  /** A list to {@link #add} to. */
  public static Selection empty(Nodes nodes) {
    return new Selection(nodes, nodes, Nodes.NONE, null);
  }

  /** A list that holds the start node, if there is one. */
  public static Selection of(Nodes nodes, int start) {
    return start == Nodes.NONE ? empty(nodes) : new Selection(nodes, nodes, start, null).add(start);
  }

  /**
   * The start of a setup's lpath. In a document read by records, its steps meet the nodes at hand.
   */
  public static Selection ofDocument(Nodes nodes) {
    return new Selection(nodes, nodes.atHand(), Nodes.DOCUMENT, null).add(Nodes.DOCUMENT);
  }

  /** The start of a path inside a test, which shares what this list has remembered. */
  public Selection from(int node) {
    return new Selection(nodes, nodes, node, outer == null ? this : outer).add(node);
  }

  /** Appends a node. */
  public Selection add(int node) {
    if (size == list.length) {
      list = size == 0 ? new int[8] : Arrays.copyOf(list, size * 2);
    }
    list[size++] = node;
    return this;
  }

  /** Empties the list, and returns the nodes that it held. */
  public int[] takeAll() {
    int[] all = Arrays.copyOf(list, size);
    size = 0;
    return all;
  }

  /** The number of nodes. */
  public int size() {
    return size;
  }

  /** The node at an index from 0, or {@link Nodes#NONE} past the end. */
  public int get(int index) {
    return index < size ? list[index] : Nodes.NONE;
  }

  /** Maps the nodes to a list that cannot be changed. */
  public <T> List<T> map(IntFunction<T> mapper) {
    if (size == 0) {
      return Collections.emptyList();
    }
    List<T> mapped = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      mapped.add(mapper.apply(list[i]));
    }
    return Collections.unmodifiableList(mapped);
  }

  /** Replaces the nodes by those on their axis. */
  public Selection step(Axis axis) {
    return step(axis, node -> true);
  }

  /**
   * Replaces the nodes by those on their axis that have a {@linkplain Nodes#name numbered name}.
   */
  public Selection step(Axis axis, int name) {
    IntPredicate test = node -> nodes.name(node) == name;
    return axis == Axis.DESCENDANT ? below(test, name) : step(axis, test);
  }

  /** Replaces the nodes by those on their axis that pass a name test. */
  public Selection step(Axis axis, IntPredicate names) {
    return step(axis, names, Integer.MAX_VALUE);
  }

  /**
   * Replaces the nodes by their descendants that pass a test, which only some {@linkplain
   * Nodes#name numbered names} can pass.
   */
  public Selection below(IntPredicate test, int... names) {
    if (size != 1) {
      return step(Axis.DESCENDANT, test);
    }
    for (int node : walked.below(takeAll()[0], names)) {
      if (test.test(node)) {
        add(node);
      }
    }
    return this;
  }

  /** Takes a step that may stop when it has enough nodes. */
  public Selection step(Axis axis, IntPredicate names, int enough) {
    if (!Analysis.isDownward(axis)) {
      requireWholeList();
    }
    int[] from = list;
    int count = size;
    list = EMPTY;
    size = 0;
    AxisWalk walk =
        new AxisWalk(
            walked, names, this, enough, count > 1 && axis != Axis.CHILD && axis != Axis.SELF);
    for (int i = 0; i < count && size < enough; i++) {
      walk.from(axis, from[i]);
    }
    return this;
  }

  /** Keeps the nodes that pass a test. */
  public Selection keep(IntPredicate test) {
    int[] kept = new int[list.length];
    int count = 0;
    matches = null;
    quitting = false;
    for (current = 0; current < size && !quitting; current++) {
      if (test.test(list[current])) {
        kept[count++] = list[current];
      }
    }
    list = kept;
    size = count;
    return this;
  }

  /** Keeps the node at a position from 1, or from -1 at the end. */
  public Selection at(int position) {
    return range(position, position);
  }

  /** Keeps the nodes from one position to another, both included. */
  public Selection range(int first, int last) {
    requireWholeList();
    int from = Math.min(size, Math.max(0, first < 0 ? size + first : first - 1));
    int to = Math.min(size, last < 0 ? size + last + 1 : last);
    size = Math.max(0, to - from);
    System.arraycopy(list, from, list, 0, size);
    return this;
  }

  /** Turns the list round. */
  public Selection reverse() {
    for (int i = 0, j = size - 1; i < j; i++, j--) {
      int node = list[i];
      list[i] = list[j];
      list[j] = node;
    }
    return this;
  }

  /** The function {@code position()}. */
  public int position() {
    requireWholeList();
    return current + 1;
  }

  /** The function {@code last()}. */
  public int last() {
    requireWholeList();
    return size;
  }

  /** The function {@code match()}. */
  public int match() {
    nodes.require(nodes.parent(list[current]));
    if (matches == null) {
      matches = new int[size];
      IntTable counts = new IntTable();
      for (int i = 0; i < size; i++) {
        int parent = nodes.parent(list[i]) + 1;
        matches[i] = counts.get(parent) + 1;
        counts.put(parent, matches[i]);
      }
    }
    return matches[current];
  }

  /** The function {@code rootposition()}. */
  public int rootPosition() {
    return nodes.ofType(start);
  }

  /** The function {@code quit()}. */
  public boolean quit() {
    return quit(true);
  }

  /** The function {@code quit(condition)}, which holds whether it stops or not. */
  public boolean quit(boolean stops) {
    requireWholeList();
    quitting |= stops;
    return true;
  }

  /**
   * Counts the matches of a nested path once for each node, which keeps nested tests from taking
   * exponential time.
   */
  public int remembered(int path, int node, IntUnaryOperator count) {
    if (node == Nodes.NONE) {
      return 0;
    }
    IntTable known = answers(path);
    if (known.get(node) == 0) {
      known.put(node, count.applyAsInt(node) + 1);
    }
    return known.get(node) - 1;
  }

  /** Whether an element that a repeating combinator reaches passes a test. Each is tested once. */
  public boolean related(int selector, Combinator combinator, int node, IntPredicate test) {
    IntTable known = answers(selector);
    int first = combinator.from(nodes, node);
    int stop = first;
    while (stop != Nodes.NONE && known.get(stop) == 0) {
      if (test.test(stop)) {
        known.put(stop, 1);
      } else {
        stop = combinator.from(nodes, stop);
      }
    }
    int answer = stop == Nodes.NONE ? -1 : known.get(stop);
    for (int n = first; n != stop; n = combinator.from(nodes, n)) {
      known.put(n, answer);
    }
    return answer > 0;
  }

  Nodes nodes() {
    return nodes;
  }

  private IntTable answers(int question) {
    if (outer != null) {
      return outer.answers(question);
    }
    if (answers == null) {
      answers = new HashMap<>();
    }
    return answers.computeIfAbsent(question, key -> new IntTable());
  }

  private void requireWholeList() {
    if (!walked.equals(nodes)) {
      nodes.require(Nodes.DOCUMENT);
    }
  }
}
