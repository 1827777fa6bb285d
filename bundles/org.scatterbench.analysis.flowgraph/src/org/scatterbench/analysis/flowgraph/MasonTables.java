package org.scatterbench.analysis.flowgraph;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** A transfer with the values of its symbols, as the tables that every front shows. */
public record MasonTables(Diagram diagram, Transfer transfer, Map<String, Complex> values) {
  /** The expression, the value and, from source to load, the transducer gain. */
  public Table answer(String title, Notation notation) {
    Table.Builder table = Table.figures(title);
    transfer
        .expression()
        .ifPresent(expression -> table.row(transfer.name(), Value.of(notation.write(expression))));
    transfer
        .value(values)
        .ifPresent(
            value -> {
              table.row("Value", Value.of(value, Unit.NONE));
              table.row("Cartesian", Value.of(Quantities.cartesian(value, Unit.NONE)));
              table.row(
                  "Level",
                  Value.of(Decibels.fromAmplitude(value.abs()), Unit.DECIBEL, "no signal"));
            });
    if (transfer.expression().isEmpty()) {
      transfer
          .determinant(values)
          .ifPresent(value -> table.row("Determinant D", Value.of(value, Unit.NONE)));
    }
    diagram
        .transducerGain(transfer, values)
        .ifPresent(
            gain ->
                table.row(
                    "GT between the graph's ends",
                    Value.of(Decibels.fromPower(gain), Unit.DECIBEL)));
    return table.build();
  }

  /** The paths, the loops of every order, the determinant and the cofactors. */
  public Table terms(Notation notation) {
    Table.Builder table =
        Table.builder("T = ΣPk·Dk/D", "Name", "What it is", "Value", "Expression");
    for (MasonTerm term : transfer.terms()) {
      table.row(
          term.name(),
          Value.of(term.describe()),
          valueOf(term.expression()),
          Value.of(notation.write(term.expression())));
    }
    return table.build();
  }

  /** The value of each symbol that matters, and what it stands for. */
  public Table symbols() {
    Table.Builder table = Table.builder("Symbols", "Symbol", "Value", "Stands for");
    Map<String, String> meanings = new HashMap<>();
    diagram.legend().forEach(key -> meanings.put(key.symbol(), key.meaning()));
    for (String symbol : transfer.graph().symbols()) {
      String meaning =
          meanings.getOrDefault(
              symbol, meanings.getOrDefault(symbol.replaceFirst("[12][12]$", ""), ""));
      table.row(symbol, valueOf(new Expression.Symbol(symbol)), Value.of(meaning));
    }
    return table.build();
  }

  /** The value of an expression, or a few words where it has none. */
  public Value valueOf(Expression expression) {
    Complex value = expression.value(values);
    return Double.isFinite(value.abs())
        ? Value.of(value, Unit.NONE)
        : new Value.Missing("no value");
  }
}
