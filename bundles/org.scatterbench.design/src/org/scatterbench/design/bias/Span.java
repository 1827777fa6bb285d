package org.scatterbench.design.bias;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** The values from one to another, both included. */
public record Span(double low, double high) {
  /** Reads two quantities with two dots between them, in either order. */
  public static Span parse(String text, Unit unit) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length != 2) {
      throw new InputException(
          Excerpts.quote(text) + " is not a range.",
          "Type it like " + (unit == Unit.VOLT ? "-1.2V..-0.4V." : "80..250."));
    }
    return of(Arrays.stream(ends).mapToDouble(end -> Quantities.parse(end, unit)));
  }

  /** From the least to the greatest of some values. */
  static Span of(DoubleStream values) {
    DoubleSummaryStatistics ends = values.summaryStatistics();
    return new Span(ends.getMin(), ends.getMax());
  }

  /** Such as "8.1 mA to 12 mA". */
  public String describe(Unit unit) {
    String from = Quantities.format(low, unit, 3);
    String to = Quantities.format(high, unit, 3);
    return from.equals(to) ? from : from + " to " + to;
  }
}
