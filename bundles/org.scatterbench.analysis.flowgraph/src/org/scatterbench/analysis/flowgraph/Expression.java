package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** A formula in the gains of branches. A {@link Notation} writes it. */
public sealed interface Expression {
  Expression ZERO = new Constant(Complex.ZERO, "0");
  Expression ONE = new Constant(Complex.ONE, "1");

  /** Its value; NaN where a symbol has none or a denominator is zero. */
  Complex value(Map<String, Complex> values);

  /** The product, without factors of one and with any minus sign in front. */
  static Expression product(List<Expression> factors) {
    List<Expression> above = new ArrayList<>();
    List<Expression> below = new ArrayList<>();
    boolean negative = false;
    for (Expression signed : factors) {
      Expression factor = signed instanceof Negation negation ? negation.operand() : signed;
      negative ^= signed instanceof Negation;
      if (factor instanceof Quotient quotient) {
        above.addAll(factorsOf(quotient.numerator()));
        below.addAll(factorsOf(quotient.denominator()));
      } else {
        above.addAll(factorsOf(factor));
      }
    }
    Expression product = quotient(ofFactors(above), ofFactors(below));
    return negative ? product.negated() : product;
  }

  /** The sum; zero if there are no terms. */
  static Expression sum(List<Expression> terms) {
    List<Expression> flat = new ArrayList<>();
    for (Expression term : terms) {
      flat.addAll(term instanceof Sum sum ? sum.terms() : List.of(term));
    }
    if (flat.isEmpty()) {
      return ZERO;
    }
    return flat.size() == 1 ? flat.get(0) : new Sum(List.copyOf(flat));
  }

  /** The quotient, without a denominator of one and with any minus sign in front. */
  static Expression quotient(Expression numerator, Expression denominator) {
    if (denominator.equals(ONE)) {
      return numerator;
    }
    return numerator instanceof Negation negation
        ? new Quotient(negation.operand(), denominator).negated()
        : new Quotient(numerator, denominator);
  }

  /** Minus this. */
  default Expression negated() {
    return this instanceof Negation negation ? negation.operand() : new Negation(this);
  }

  private static List<Expression> factorsOf(Expression expression) {
    if (expression instanceof Product product) {
      return product.factors();
    }
    return expression.equals(ONE) ? List.of() : List.of(expression);
  }

  private static Expression ofFactors(List<Expression> factors) {
    if (factors.isEmpty()) {
      return ONE;
    }
    return factors.size() == 1 ? factors.get(0) : new Product(List.copyOf(factors));
  }

  /** A name, such as S21. */
  record Symbol(String name) implements Expression {
    @Override
    public Complex value(Map<String, Complex> values) {
      return values.getOrDefault(name, Complex.NaN);
    }
  }

  /** A number, with the text that it was typed as. */
  record Constant(Complex number, String typed) implements Expression {
    @Override
    public Complex value(Map<String, Complex> values) {
      return number;
    }
  }

  /** Minus the operand. */
  record Negation(Expression operand) implements Expression {
    @Override
    public Complex value(Map<String, Complex> values) {
      return operand.value(values).negate();
    }
  }

  /** Two or more terms. */
  record Sum(List<Expression> terms) implements Expression {
    /** Terms that cancel to this share of their sizes have left nothing but rounding. */
    static final double ROUNDING = 1e-13;

    @Override
    public Complex value(Map<String, Complex> values) {
      Complex total = Complex.ZERO;
      double size = 0;
      for (Expression term : terms) {
        Complex value = term.value(values);
        total = total.add(value);
        size += value.abs();
      }
      return Double.isFinite(size) && total.abs() <= ROUNDING * size ? Complex.ZERO : total;
    }
  }

  /** Two or more factors. */
  record Product(List<Expression> factors) implements Expression {
    @Override
    public Complex value(Map<String, Complex> values) {
      Complex total = Complex.ONE;
      for (Expression factor : factors) {
        total = total.multiply(factor.value(values));
      }
      return total;
    }
  }

  /** A fraction. */
  record Quotient(Expression numerator, Expression denominator) implements Expression {
    @Override
    public Complex value(Map<String, Complex> values) {
      Complex below = denominator.value(values);
      return below.isInfinite() ? Complex.NaN : numerator.value(values).divide(below);
    }
  }
}
