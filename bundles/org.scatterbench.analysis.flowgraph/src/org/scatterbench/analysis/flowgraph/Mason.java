package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Mason's rule: T = ΣPk·Dk/D, where D = 1 − ΣL(1) + ΣL(2) − …, L(n) multiplies n loops that do not
 * touch, and Dk is D over the loops that do not touch path k.
 */
public final class Mason {
  /** The most forward paths, and the most first-order loops, that are written out. */
  public static final int ROUTE_LIMIT = 200;

  /** The most terms that the determinant and all the cofactors may have together. */
  public static final int TERM_LIMIT = 2000;

  private final List<PathOrLoop> paths;
  private final List<PathOrLoop> loops;
  private final List<BitSet> apart = new ArrayList<>();

  /** Finds the paths and loops, up to their limit. Nothing is expanded yet. */
  Mason(FlowGraph graph, String from, String to) {
    paths = RouteSearch.paths(graph, from, to, ROUTE_LIMIT);
    loops = RouteSearch.loops(graph, ROUTE_LIMIT);
    loops.forEach(loop -> apart.add(loopsApartFrom(loop)));
  }

  /** The limit that the expression would pass, to end a sentence; empty if it can be written. */
  Optional<String> excess() {
    if (loops.size() > ROUTE_LIMIT || paths.size() > ROUTE_LIMIT) {
      return Optional.of(
          "more than the limit of "
              + ROUTE_LIMIT
              + (loops.size() > ROUTE_LIMIT ? " loops" : " forward paths"));
    }
    int terms = count(allLoops(), 0);
    for (PathOrLoop path : paths) {
      terms = count(loopsApartFrom(path), terms);
    }
    return terms > TERM_LIMIT
        ? Optional.of(
            loops.size()
                + " loops, which combine into more than the limit of "
                + TERM_LIMIT
                + " terms")
        : Optional.empty();
  }

  /** The paths, the loops by order, the determinant and the cofactors. */
  List<MasonTerm> terms() {
    List<MasonTerm> allTerms = new ArrayList<>();
    for (int k = 0; k < paths.size(); k++) {
      PathOrLoop path = paths.get(k);
      allTerms.add(
          new MasonTerm(
              MasonTerm.Kind.PATH,
              "P" + (k + 1),
              path.nodeNames(),
              0,
              path.gain(),
              Set.copyOf(path.edges())));
    }
    List<MasonTerm> terms = terms(allLoops());
    allTerms.addAll(terms);
    allTerms.add(alternatingSum(MasonTerm.Kind.DETERMINANT, "D", terms));
    for (int k = 0; k < paths.size(); k++) {
      allTerms.add(
          alternatingSum(
              MasonTerm.Kind.COFACTOR, "D" + (k + 1), terms(loopsApartFrom(paths.get(k)))));
    }
    return List.copyOf(allTerms);
  }

  /** ΣPk·Dk/D from its terms. */
  static Expression expression(List<MasonTerm> allTerms) {
    List<Expression> gains = expressions(allTerms, MasonTerm.Kind.PATH);
    List<Expression> cofactors = expressions(allTerms, MasonTerm.Kind.COFACTOR);
    List<Expression> products = new ArrayList<>();
    for (int k = 0; k < gains.size(); k++) {
      products.add(Expression.product(List.of(gains.get(k), cofactors.get(k))));
    }
    return Expression.quotient(
        Expression.sum(products), expressions(allTerms, MasonTerm.Kind.DETERMINANT).get(0));
  }

  static List<Expression> expressions(List<MasonTerm> allTerms, MasonTerm.Kind kind) {
    return allTerms.stream()
        .filter(term -> term.kind() == kind)
        .map(MasonTerm::expression)
        .toList();
  }

  /** Adds to {@code counted} the sets of these loops that do not touch, stopping past the limit. */
  private int count(BitSet candidates, int counted) {
    int total = counted + 1;
    for (int loop = candidates.nextSetBit(0);
        loop >= 0 && total <= TERM_LIMIT;
        loop = candidates.nextSetBit(loop + 1)) {
      total = count(compatible(candidates, loop), total);
    }
    return total;
  }

  private List<MasonTerm> terms(BitSet candidates) {
    List<MasonTerm> terms = new ArrayList<>();
    addTerms(candidates, List.of(), terms);
    terms.sort(Comparator.comparingInt(MasonTerm::order));
    return terms;
  }

  private void addTerms(BitSet candidates, List<Integer> chosen, List<MasonTerm> terms) {
    for (int loop : candidates.stream().toArray()) {
      List<Integer> more = new ArrayList<>(chosen);
      more.add(loop);
      terms.add(term(more));
      addTerms(compatible(candidates, loop), more, terms);
    }
  }

  private MasonTerm term(List<Integer> chosen) {
    String name = chosen.stream().map(loop -> "L" + (loop + 1)).collect(Collectors.joining("·"));
    List<Edge> edges = chosen.stream().flatMap(loop -> loops.get(loop).edges().stream()).toList();
    Expression gain = Expression.product(edges.stream().map(Edge::gain).toList());
    return chosen.size() == 1
        ? new MasonTerm(
            MasonTerm.Kind.LOOP,
            name,
            loops.get(chosen.get(0)).nodeNames(),
            1,
            gain,
            Set.copyOf(edges))
        : new MasonTerm(
            MasonTerm.Kind.TERM, name, List.of(), chosen.size(), gain, Set.copyOf(edges));
  }

  private static MasonTerm alternatingSum(MasonTerm.Kind kind, String name, List<MasonTerm> terms) {
    List<Expression> signed = new ArrayList<>(List.of(Expression.ONE));
    Set<Edge> edges = new HashSet<>();
    for (MasonTerm term : terms) {
      signed.add(term.order() % 2 == 0 ? term.expression() : term.expression().negated());
      edges.addAll(term.edges());
    }
    return new MasonTerm(kind, name, List.of(), 0, Expression.sum(signed), Set.copyOf(edges));
  }

  /** The candidates after {@code loop} that do not touch it. */
  private BitSet compatible(BitSet candidates, int loop) {
    BitSet rest = (BitSet) candidates.clone();
    rest.and(apart.get(loop));
    rest.clear(0, loop + 1);
    return rest;
  }

  private BitSet allLoops() {
    BitSet all = new BitSet();
    all.set(0, loops.size());
    return all;
  }

  private BitSet loopsApartFrom(PathOrLoop pathOrLoop) {
    BitSet untouched = new BitSet();
    for (int loop = 0; loop < loops.size(); loop++) {
      untouched.set(loop, !loops.get(loop).touches(pathOrLoop));
    }
    return untouched;
  }
}
