package org.scatterbench.chart.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.scatterbench.core.circuit.Wiring;

/**
 * Orders the nodes of a wiring from input to output. Each connection is taken as a resistor of 1 Ω,
 * with 0 V at the left ports and 1 V at the right ones, and a node's voltage is its position. So
 * parallel paths and feedback paths run side by side, and a bridge's middle nodes stand level.
 */
final class SignalOrder {
  private static final double PORT_CONDUCTANCE = 1e3;

  /** Gives what no port reaches a voltage too. */
  private static final double LEAK = 1e-11;

  private static final double RESOLUTION = 1e-6;

  private final Map<Object, Integer> indices = new LinkedHashMap<>();
  private final List<List<Integer>> neighbours = new ArrayList<>();
  private double[] volts = {};
  private int[] steps = {};

  /**
   * Joins two vertices, each of which is a node's name or stands for a box. Ground joins nothing.
   */
  void join(Object one, Object other) {
    if (!one.equals(Wiring.GROUND) && !other.equals(Wiring.GROUND)) {
      int first = index(one);
      int second = index(other);
      neighbours.get(first).add(second);
      neighbours.get(second).add(first);
    }
  }

  /** Works out the order, once everything is joined. */
  void solve(List<String> left, List<String> right) {
    Stream.concat(left.stream(), right.stream()).forEach(this::index);
    int size = indices.size();
    if (size == 0) {
      return;
    }
    RealMatrix conductances = new Array2DRowRealMatrix(size, size);
    RealVector currents = new ArrayRealVector(size, LEAK / 2);
    for (int i = 0; i < size; i++) {
      conductances.addToEntry(i, i, LEAK + neighbours.get(i).size());
      for (int other : neighbours.get(i)) {
        conductances.addToEntry(i, other, -1);
      }
    }
    Stream.concat(left.stream(), right.stream())
        .forEach(node -> conductances.addToEntry(index(node), index(node), PORT_CONDUCTANCE));
    right.forEach(node -> currents.addToEntry(index(node), PORT_CONDUCTANCE));
    volts =
        new LUDecomposition(conductances, Double.MIN_NORMAL).getSolver().solve(currents).toArray();
    countSteps(left);
  }

  /**
   * Below 0 if the first lies further left. Of two at one voltage, the nearer to the input does.
   */
  int compare(Object one, Object other) {
    if (isLevel(one, other)) {
      return indices.containsKey(one) && indices.containsKey(other)
          ? Integer.compare(steps[index(one)], steps[index(other)])
          : 0;
    }
    return Double.compare(volts[index(one)], volts[index(other)]);
  }

  /** Whether no signal flows from the one to the other on its way to the output. */
  boolean isLevel(Object one, Object other) {
    return !indices.containsKey(one)
        || !indices.containsKey(other)
        || Math.abs(volts[index(one)] - volts[index(other)]) < RESOLUTION;
  }

  private void countSteps(List<String> left) {
    steps = new int[indices.size()];
    Deque<Integer> queue = new ArrayDeque<>();
    for (String node : left) {
      steps[index(node)] = 1;
      queue.add(index(node));
    }
    for (int start = 0; start < steps.length; start++) {
      if (queue.isEmpty() && steps[start] == 0) {
        steps[start] = 1;
        queue.add(start);
      }
      while (!queue.isEmpty()) {
        int at = queue.remove();
        for (int next : neighbours.get(at)) {
          if (steps[next] == 0) {
            steps[next] = steps[at] + 1;
            queue.add(next);
          }
        }
      }
    }
  }

  private int index(Object vertex) {
    if (indices.putIfAbsent(vertex, indices.size()) == null) {
      neighbours.add(new ArrayList<>());
    }
    return indices.getOrDefault(vertex, 0);
  }
}
