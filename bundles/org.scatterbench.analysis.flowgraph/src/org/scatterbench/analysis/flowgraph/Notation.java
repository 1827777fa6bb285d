package org.scatterbench.analysis.flowgraph;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.flowgraph.Expression.Constant;
import org.scatterbench.analysis.flowgraph.Expression.Negation;
import org.scatterbench.analysis.flowgraph.Expression.Product;
import org.scatterbench.analysis.flowgraph.Expression.Quotient;
import org.scatterbench.analysis.flowgraph.Expression.Sum;
import org.scatterbench.analysis.flowgraph.Expression.Symbol;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** The ways to write an expression. */
public enum Notation {
  /** For pasting into a program: {@code S21/(1 - S22*ΓL)}, with numbers in full as (0.2-0.1j). */
  PLAIN("*", "-"),
  /** For reading: S21/(1 − S22·ΓL), with numbers as they were typed. */
  READABLE("·", "−"),
  /** For LaTeX's mathematics mode. */
  LATEX(" \\, ", "-");

  private static final Pattern SIMPLE_NUMBER = Pattern.compile("[\\d.]+");
  private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L})_?([^']*)('*)");
  private static final String GREEK = "ΓΔΘΛΠΣΦΨΩαβγδεζηθκλμνξπρστφχψω";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega alpha beta gamma delta epsilon zeta eta "
                  + "theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega")
              .split(" "));

  private final String times;
  private final String minus;

  Notation(String times, String minus) {
    this.times = times;
    this.minus = minus;
  }

  /** The expression on one line. */
  public String write(Expression expression) {
    if (expression instanceof Symbol symbol) {
      return this == LATEX ? latexName(symbol.name()) : symbol.name();
    }
    if (expression instanceof Constant constant) {
      String text = this == READABLE ? constant.typed() : digits(constant.number());
      return SIMPLE_NUMBER.matcher(text).matches() ? text : bracketed(text);
    }
    if (expression instanceof Negation negation) {
      return minus + factor(negation.operand());
    }
    if (expression instanceof Product product) {
      boolean hasNumber = product.factors().stream().anyMatch(Constant.class::isInstance);
      String separator = this == LATEX && hasNumber ? " \\cdot " : times;
      return product.factors().stream().map(this::factor).collect(Collectors.joining(separator));
    }
    return expression instanceof Sum sum ? sum(sum) : quotient((Quotient) expression);
  }

  private String sum(Sum sum) {
    StringBuilder text = new StringBuilder(write(sum.terms().get(0)));
    for (Expression term : sum.terms().subList(1, sum.terms().size())) {
      text.append(
          term instanceof Negation negation
              ? " " + minus + " " + factor(negation.operand())
              : " + " + write(term));
    }
    return text.toString();
  }

  private String quotient(Quotient quotient) {
    Expression below = quotient.denominator();
    if (this == LATEX) {
      return "\\frac{" + write(quotient.numerator()) + "}{" + write(below) + "}";
    }
    boolean isAtom = below instanceof Symbol || below instanceof Constant;
    return factor(quotient.numerator()) + "/" + (isAtom ? write(below) : bracketed(write(below)));
  }

  private String factor(Expression expression) {
    return expression instanceof Sum || expression instanceof Negation
        ? bracketed(write(expression))
        : write(expression);
  }

  private String bracketed(String text) {
    return this == LATEX ? "\\left(" + text + "\\right)" : "(" + text + ")";
  }

  private String digits(Complex number) {
    double imaginary = number.getImaginary();
    if (imaginary == 0) {
      return digits(number.getReal());
    }
    String size = digits(Math.abs(imaginary));
    String real = number.getReal() == 0 ? "" : digits(number.getReal());
    String plus = real.isEmpty() ? "" : "+";
    return real + (imaginary < 0 ? "-" : plus) + (this == LATEX ? "j" + size : size + "j");
  }

  private String digits(double number) {
    if (this == LATEX) {
      return Quantities.format(number, Unit.NONE, 6).replaceAll("e(.*)", " \\\\times 10^{$1}");
    }
    return Quantities.format(number, Unit.NONE, 17);
  }

  /** The first letter, with the rest as its subscript: ΓL is \Gamma_{L}. */
  private static String latexName(String name) {
    Matcher parts = SUBSCRIPTED.matcher(name);
    if (!parts.matches()) {
      return "\\mathrm{" + latexLetters(name) + "}";
    }
    String subscript = latexLetters(parts.group(2));
    return latexLetters(parts.group(1))
        + (subscript.isEmpty() ? "" : "_{" + subscript + "}")
        + parts.group(3);
  }

  private static String latexLetters(String letters) {
    StringBuilder text = new StringBuilder();
    for (int letter : letters.codePoints().toArray()) {
      int greek = GREEK.indexOf(letter);
      if (greek >= 0) {
        text.append('\\').append(GREEK_NAMES.get(greek)).append(' ');
      } else if (letter > '~') {
        text.append("\\mbox{").appendCodePoint(letter).append('}');
      } else {
        text.append(letter == '_' ? "\\_" : Character.toString(letter));
      }
    }
    return text.toString().strip();
  }
}
