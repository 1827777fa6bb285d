package org.scatterbench.design.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.spice.RlcLibrary;

/**
 * The exact impedance of a network of resistors, inductors and capacitors. Its inner nodes are
 * removed one by one, each star becoming a mesh, in an order that is worked out once. Admittances
 * are only added, so small losses survive beside large reactances.
 */
final class RlcCurve implements Chip.Curve {
  /** Stands for a resistance or an inductance of 0. */
  private static final double SHORT_SIEMENS = 1e12;

  /**
   * The removal of a node: the edges that meet there, and for each pair of them the edge that joins
   * their far ends.
   */
  private record Star(int[] rays, int[] mesh) {}

  /** For each edge: its conductance, its capacitance and the reciprocal of its inductance. */
  private final double[] siemens;

  private final double[] farads;
  private final double[] perHenry;
  private final Star[] stars;
  private final int acrossPins;

  /**
   * @throws InputException if nothing joins the pins
   */
  RlcCurve(List<RlcLibrary.Leg> legs) {
    Graph graph = new Graph();
    List<RlcLibrary.Leg> conducting = new ArrayList<>();
    for (RlcLibrary.Leg leg : legs) {
      if (leg.from() != leg.to() && (leg.type() != PartType.C || leg.value() > 0)) {
        conducting.add(leg);
      }
    }
    int[] edges = new int[conducting.size()];
    Arrays.setAll(edges, n -> graph.edge(conducting.get(n).from(), conducting.get(n).to()));
    stars = graph.reduce();
    if (graph.around(0).isEmpty()) {
      throw new InputException("Nothing joins its two pins.", "");
    }
    acrossPins = graph.edge(0, 1);
    siemens = new double[graph.edgeCount];
    farads = new double[graph.edgeCount];
    perHenry = new double[graph.edgeCount];
    for (int n = 0; n < edges.length; n++) {
      RlcLibrary.Leg leg = conducting.get(n);
      if (leg.value() == 0) {
        siemens[edges[n]] += SHORT_SIEMENS;
      } else if (leg.type() == PartType.C) {
        farads[edges[n]] += leg.value();
      } else {
        (leg.type() == PartType.R ? siemens : perHenry)[edges[n]] += 1 / leg.value();
      }
    }
  }

  @Override
  public Complex impedanceOhm(double frequencyHz) {
    double omega = 2 * Math.PI * frequencyHz;
    double overOmega = 1 / omega;
    double[] re = siemens.clone();
    double[] im = new double[re.length];
    for (int edge = 0; edge < im.length; edge++) {
      im[edge] = omega * farads[edge] - perHenry[edge] * overOmega;
    }
    for (Star star : stars) {
      int[] rays = star.rays;
      double sumRe = 0;
      double sumIm = 0;
      for (int ray : rays) {
        sumRe += re[ray];
        sumIm += im[ray];
      }
      if (sumRe == 0 && sumIm == 0) {
        // An exact resonance without loss is taken a rounding error away from it.
        sumIm = Math.ulp(im[rays[0]]) + PartModel.LEAST_LOSS_OHM;
      }
      double scale = 1 / (sumRe * sumRe + sumIm * sumIm);
      int next = 0;
      for (int a = 1; a < rays.length; a++) {
        double shareRe = (re[rays[a]] * sumRe + im[rays[a]] * sumIm) * scale;
        double shareIm = (im[rays[a]] * sumRe - re[rays[a]] * sumIm) * scale;
        for (int b = 0; b < a; b++) {
          int edge = star.mesh[next++];
          re[edge] += shareRe * re[rays[b]] - shareIm * im[rays[b]];
          im[edge] += shareRe * im[rays[b]] + shareIm * re[rays[b]];
        }
      }
    }
    return Impedances.ofAdmittance(re[acrossPins], im[acrossPins]);
  }

  @Override
  public Optional<Band> dataBand() {
    return Optional.empty();
  }

  /** For each node, the edge to each of its neighbours. */
  private static final class Graph {
    private final Map<Integer, Map<Integer, Integer>> nodes = new TreeMap<>();
    int edgeCount;

    Map<Integer, Integer> around(int node) {
      return nodes.computeIfAbsent(node, key -> new TreeMap<>());
    }

    int edge(int from, int to) {
      int edge = around(from).computeIfAbsent(to, key -> edgeCount++);
      around(to).put(from, edge);
      return edge;
    }

    /** Removes all but the pins, always the node with the fewest neighbours. */
    Star[] reduce() {
      List<Star> steps = new ArrayList<>();
      for (int node = sparsest(); node > 1; node = sparsest()) {
        List<Integer> ends = List.copyOf(around(node).keySet());
        int[] rays = new int[ends.size()];
        int[] mesh = new int[rays.length * (rays.length - 1) / 2];
        int next = 0;
        for (int a = 0; a < rays.length; a++) {
          rays[a] = edge(node, ends.get(a));
          around(ends.get(a)).remove(node);
          for (int b = 0; b < a; b++) {
            mesh[next++] = edge(ends.get(a), ends.get(b));
          }
        }
        nodes.remove(node);
        if (mesh.length > 0) {
          steps.add(new Star(rays, mesh));
        }
      }
      return steps.toArray(Star[]::new);
    }

    private int sparsest() {
      int best = 0;
      int fewest = Integer.MAX_VALUE;
      for (Map.Entry<Integer, Map<Integer, Integer>> node : nodes.entrySet()) {
        if (node.getKey() > 1 && node.getValue().size() < fewest) {
          best = node.getKey();
          fewest = node.getValue().size();
        }
      }
      return best;
    }
  }
}
