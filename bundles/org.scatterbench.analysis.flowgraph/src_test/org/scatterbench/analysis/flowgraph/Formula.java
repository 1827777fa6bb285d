package org.scatterbench.analysis.flowgraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/** Evaluates printed text by its own means, as a user's program would. */
final class Formula {
  private static final Pattern ATOM =
      Pattern.compile("([\\d.]+(?:e-?\\d+)?)(j?)|[\\p{L}\\p{N}_']+");

  private final String text;
  private final Map<String, Complex> values;
  private int at;

  private Formula(String text, Map<String, Complex> values) {
    this.text = text.replace(" ", "");
    this.values = values;
  }

  static Complex evaluate(String text, Map<String, Complex> values) {
    Formula formula = new Formula(text, values);
    Complex value = formula.sum();
    assertThat(formula.at).as(text).isEqualTo(formula.text.length());
    return value;
  }

  /** Rewrites the LaTeX of a graph whose symbols are a letter and digits as plain text. */
  static String fromLatex(String latex) {
    return latex
        .replaceAll("_\\{(\\d+)}", "$1")
        .replace("\\frac{", "(")
        .replace("}{", ")/(")
        .replace("}", ")")
        .replace("\\left", "")
        .replace("\\right", "")
        .replace("\\,", "*")
        .replace("\\cdot", "*");
  }

  private Complex sum() {
    Complex value = takes('-') ? product().negate() : product();
    while (takes('+') || takes('-')) {
      value = text.charAt(at - 1) == '+' ? value.add(product()) : value.subtract(product());
    }
    return value;
  }

  private Complex product() {
    Complex value = atom();
    while (takes('*') || takes('/')) {
      value = text.charAt(at - 1) == '*' ? value.multiply(atom()) : value.divide(atom());
    }
    return value;
  }

  private Complex atom() {
    if (takes('(')) {
      Complex value = sum();
      assertThat(takes(')')).isTrue();
      return value;
    }
    Matcher atom = ATOM.matcher(text).region(at, text.length());
    if (!atom.lookingAt()) {
      throw new AssertionError("No operand at " + at + " in " + text);
    }
    at = atom.end();
    if (atom.group(1) == null) {
      return values.get(atom.group());
    }
    return (atom.group(2).isEmpty() ? Complex.ONE : Complex.I)
        .multiply(Double.parseDouble(atom.group(1)));
  }

  private boolean takes(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }
}
