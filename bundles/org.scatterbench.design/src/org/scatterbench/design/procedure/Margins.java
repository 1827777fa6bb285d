package org.scatterbench.design.procedure;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.core.twoport.Unilateral;
import org.scatterbench.design.internal.Searches;

/**
 * Measures how far terminations are from instability and from |Γ| = 1, in radii of the Smith chart.
 */
final class Margins {
  /** A margin of stability that needs no improving. */
  static final double SAFE = 0.05;

  /** Worse than any margin: such terminations do not have the gain at all. */
  private static final double MISSING = -1e3;

  private static final int FIRST_POINTS = 24;
  private static final int SECOND_POINTS = 10;
  private static final int ITERATIONS = 50;

  /** What counts as stable. */
  enum Rule {
    /** |Γin| and |Γout| below 1 at every stage. */
    PASSIVE_PORTS,
    /** |Γs·Γin| and |ΓL·Γout| below 1, which is all that an active port allows. */
    LOOPS
  }

  /** Terminations with their margin: that of stability and the distance to |Γ| = 1, combined. */
  record Candidate(SourceLoadGammas gammas, double margin) {
    /** Stands for terminations that do not exist; a smaller excess is nearer to existing. */
    static Candidate missing(double excess) {
      return new Candidate(
          new SourceLoadGammas(Complex.ZERO, Complex.ZERO), MISSING * (1 + excess));
    }

    boolean exists() {
      return margin > 1e-9;
    }
  }

  /** Candidates over two coordinates, each from 0 to 1. */
  interface Family {
    Candidate at(double first, double second);
  }

  private final TwoPort whole;
  private final List<TwoPort> links;
  private final Rule rule;
  private final Region stableSources;
  private final Region stableLoads;

  /** {@code links} are the stages and the networks between them, which make up {@code whole}. */
  Margins(TwoPort whole, List<TwoPort> links, Rule rule) {
    this.whole = whole;
    this.links = links;
    this.rule = rule;
    stableSources = whole.sourceStabilityCircle().stable();
    stableLoads = whole.loadStabilityCircle().stable();
  }

  TwoPort twoPort() {
    return whole;
  }

  /** Whether every passive termination is stable. */
  boolean isUnconditional() {
    return rule == Rule.PASSIVE_PORTS
        && whole.isUnconditionallyStable()
        && IntStream.range(0, links.size())
            .allMatch(i -> i % 2 == 1 || links.get(i).isUnconditionallyStable());
  }

  /** The least margin of stability; negative where the rule is broken. */
  double stability(SourceLoadGammas gammas) {
    return reduce(gammas, Math::min);
  }

  /** Whether a candidate exists and has that margin, or needs none. */
  boolean accepts(Candidate candidate, double margin) {
    return candidate.exists() && (isUnconditional() || stability(candidate.gammas()) >= margin);
  }

  Candidate rate(SourceLoadGammas gammas) {
    double toUnitCircle = softMin(1 - gammas.source().abs(), 1 - gammas.load().abs());
    double margin = softMin(toUnitCircle, reduce(gammas, Margins::softMin));
    return new Candidate(gammas, margin > MISSING ? margin : MISSING);
  }

  /** With that source, the load at a fraction along the circle of that GT. */
  Candidate withSource(Complex gammaS, double gainDb, double fraction) {
    Unilateral output =
        TwoPort.of(whole.s11(), whole.s21(), Complex.ZERO, whole.gammaOut(gammaS)).unilateral();
    double loadGain = Decibels.toPower(gainDb) / output.gain(gammaS, Complex.ZERO);
    if (!(loadGain > 0 && loadGain < Double.MAX_VALUE)) {
      return Candidate.missing(Double.MAX_EXPONENT);
    }
    if (loadGain > output.maxLoadGain()) {
      return Candidate.missing(Math.log(loadGain / output.maxLoadGain()));
    }
    return Arc.of(output.loadGainCircle(loadGain))
        .map(arc -> rate(new SourceLoadGammas(gammaS, arc.at(fraction))))
        .orElse(Candidate.missing(0));
  }

  /** The member with the widest margin: the best of a grid, improved by the Nelder-Mead method. */
  static Candidate widestMargin(Family family) {
    double[] best = {0.5, 0.5};
    double most = family.at(best[0], best[1]).margin();
    for (int i = 0; i < FIRST_POINTS; i++) {
      for (int j = 0; j < SECOND_POINTS; j++) {
        double[] point = {(i + 0.5) / FIRST_POINTS, (j + 0.5) / SECOND_POINTS};
        double margin = family.at(point[0], point[1]).margin();
        if (margin > most) {
          most = margin;
          best = point;
        }
      }
    }
    best =
        Searches.nelderMead(
            point -> -family.at(point[0], point[1]).margin(), best, 0.5 / FIRST_POINTS, ITERATIONS);
    return family.at(best[0], best[1]);
  }

  private double reduce(SourceLoadGammas gammas, DoubleBinaryOperator least) {
    if (rule == Rule.LOOPS) {
      return 1 - gammas.loopGain(whole);
    }
    double margin =
        least.applyAsDouble(
            stableSources.margin(gammas.source()), stableLoads.margin(gammas.load()));
    Complex forwards = gammas.source();
    Complex backwards = gammas.load();
    for (int i = 0; i < links.size(); i++) {
      forwards = links.get(i).gammaOut(forwards);
      backwards = links.get(links.size() - 1 - i).gammaIn(backwards);
      margin =
          least.applyAsDouble(margin, least.applyAsDouble(1 - forwards.abs(), 1 - backwards.abs()));
    }
    return margin;
  }

  /** (a⁻⁴ + b⁻⁴)^(−¼): near the smaller of two margins, but still rising with the larger. */
  private static double softMin(double a, double b) {
    double smaller = Math.min(a, b);
    if (!(smaller > 0) || Double.isInfinite(smaller)) {
      return smaller;
    }
    double ratio = smaller / Math.max(a, b);
    return smaller / Math.sqrt(Math.sqrt(1 + ratio * ratio * ratio * ratio));
  }
}
