package dev.xmlsetup.internal.tree;

import java.util.Arrays;

/** The file of each run of nodes. Most documents have one. */
final class Origins {
  private int[] firstNodes;
  private Origin[] files;
  private int count;

  Origins() {
    firstNodes = new int[1];
    files = new Origin[1];
  }

  Origins(Origins other) {
    firstNodes = Arrays.copyOf(other.firstNodes, other.count);
    files = Arrays.copyOf(other.files, other.count);
    count = other.count;
  }

  Origin of(int node) {
    int found = Arrays.binarySearch(firstNodes, 0, count, node);
    return files[found >= 0 ? found : -found - 2];
  }

  /** Says which file the nodes come from, from one on that is not before any other run. */
  void note(int firstNode, Origin file) {
    if (count > 0 && files[count - 1].equals(file)) {
      return;
    }
    forgetFrom(firstNode);
    if (count == files.length) {
      firstNodes = Arrays.copyOf(firstNodes, 2 * count + 1);
      files = Arrays.copyOf(files, 2 * count + 1);
    }
    firstNodes[count] = firstNode;
    files[count++] = file;
  }

  void forgetFrom(int node) {
    while (count > 0 && firstNodes[count - 1] >= node) {
      count--;
    }
  }
}
