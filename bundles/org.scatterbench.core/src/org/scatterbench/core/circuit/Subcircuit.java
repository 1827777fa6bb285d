package org.scatterbench.core.circuit;

import java.util.List;

/**
 * A named circuit that can be used several times. Its designators and nodes are its own, except for
 * ground.
 */
public sealed interface Subcircuit {
  /** One method for each way to arrange a subcircuit. */
  interface Visitor<T> {
    T chain(Chain chain);

    T wired(Wired wired);
  }

  <T> T accept(Visitor<T> visitor);

  String name();

  int portCount();

  /** The same subcircuit with other values. */
  Subcircuit rewrite(Rewrite rewrite);

  /** Sections from an input to an output, as in a design. */
  record Chain(String name, List<Section> sections) implements Subcircuit {
    public Chain {
      sections = Designators.assign(sections);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.chain(this);
    }

    @Override
    public int portCount() {
      return 2;
    }

    @Override
    public Subcircuit rewrite(Rewrite rewrite) {
      return new Chain(name, Section.rewrite(sections, rewrite));
    }
  }

  /** Components in any arrangement. */
  record Wired(String name, Wiring wiring) implements Subcircuit {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.wired(this);
    }

    @Override
    public int portCount() {
      return wiring.ports().size();
    }

    @Override
    public Subcircuit rewrite(Rewrite rewrite) {
      return new Wired(name, wiring.rewrite(rewrite));
    }
  }
}
