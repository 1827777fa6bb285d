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

  private final List<Route> paths;
  private final List<Route> loops;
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
    for (Route path : paths) {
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
  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int k = 0; k < paths.size(); k++) {
      Route path = paths.get(k);
      pieces.add(
          new Piece(
              Piece.Kind.PATH,
              "P" + (k + 1),
              path.nodeNames(),
              0,
              path.gain(),
              Set.copyOf(path.edges())));
    }
    List<Piece> terms = terms(allLoops());
    pieces.addAll(terms);
    pieces.add(alternatingSum(Piece.Kind.DETERMINANT, "D", terms));
    for (int k = 0; k < paths.size(); k++) {
      pieces.add(
          alternatingSum(Piece.Kind.COFACTOR, "D" + (k + 1), terms(loopsApartFrom(paths.get(k)))));
    }
    return List.copyOf(pieces);
  }

  /** ΣPk·Dk/D from the pieces. */
  static Expression expression(List<Piece> pieces) {
    List<Expression> gains = expressions(pieces, Piece.Kind.PATH);
    List<Expression> cofactors = expressions(pieces, Piece.Kind.COFACTOR);
    List<Expression> products = new ArrayList<>();
    for (int k = 0; k < gains.size(); k++) {
      products.add(Expression.product(List.of(gains.get(k), cofactors.get(k))));
    }
    return Expression.quotient(
        Expression.sum(products), expressions(pieces, Piece.Kind.DETERMINANT).get(0));
  }

  static List<Expression> expressions(List<Piece> pieces, Piece.Kind kind) {
    return pieces.stream().filter(piece -> piece.kind() == kind).map(Piece::expression).toList();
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

  private List<Piece> terms(BitSet candidates) {
    List<Piece> terms = new ArrayList<>();
    addTerms(candidates, List.of(), terms);
    terms.sort(Comparator.comparingInt(Piece::order));
    return terms;
  }

  private void addTerms(BitSet candidates, List<Integer> chosen, List<Piece> terms) {
    for (int loop : candidates.stream().toArray()) {
      List<Integer> more = new ArrayList<>(chosen);
      more.add(loop);
      terms.add(term(more));
      addTerms(compatible(candidates, loop), more, terms);
    }
  }

  private Piece term(List<Integer> chosen) {
    String name = chosen.stream().map(loop -> "L" + (loop + 1)).collect(Collectors.joining("·"));
    List<Edge> edges = chosen.stream().flatMap(loop -> loops.get(loop).edges().stream()).toList();
    Expression gain = Expression.product(edges.stream().map(Edge::gain).toList());
    return chosen.size() == 1
        ? new Piece(
            Piece.Kind.LOOP, name, loops.get(chosen.get(0)).nodeNames(), 1, gain, Set.copyOf(edges))
        : new Piece(Piece.Kind.TERM, name, List.of(), chosen.size(), gain, Set.copyOf(edges));
  }

  private static Piece alternatingSum(Piece.Kind kind, String name, List<Piece> terms) {
    List<Expression> signed = new ArrayList<>(List.of(Expression.ONE));
    Set<Edge> edges = new HashSet<>();
    for (Piece term : terms) {
      signed.add(term.order() % 2 == 0 ? term.expression() : term.expression().negated());
      edges.addAll(term.edges());
    }
    return new Piece(kind, name, List.of(), 0, Expression.sum(signed), Set.copyOf(edges));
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

  private BitSet loopsApartFrom(Route route) {
    BitSet untouched = new BitSet();
    for (int loop = 0; loop < loops.size(); loop++) {
      untouched.set(loop, !loops.get(loop).touches(route));
    }
    return untouched;
  }
}
