package org.scatterbench.matching;

import java.util.stream.Collectors;
import org.scatterbench.core.circuit.Element;

/**
 * What an element does in a ladder.
 *
 * @param shape its topology without its values, such as "shunt L" or "open stub"
 * @param isShunt whether it hangs from the signal path
 * @param blocksDc whether no direct current passes it from source to load
 * @param groundsDc whether it leads direct current from the signal path to ground
 */
public record LadderRole(String shape, boolean isShunt, boolean blocksDc, boolean groundsDc) {
  private static final Element.Visitor<LadderRole> OF_ELEMENT =
      new Element.Visitor<>() {
        @Override
        public LadderRole series(Element.Series series) {
          return new LadderRole(
              "series " + types(series), false, !series.branch().conductsDc(), false);
        }

        @Override
        public LadderRole shunt(Element.Shunt shunt) {
          return new LadderRole("shunt " + types(shunt), true, false, shunt.branch().conductsDc());
        }

        @Override
        public LadderRole line(Element.Line line) {
          return switch (line.form()) {
            case THROUGH -> inPath("line");
            case OPEN_STUB -> new LadderRole("open stub", true, false, false);
            case SHORT_STUB -> new LadderRole("short stub", true, false, true);
          };
        }

        @Override
        public LadderRole block(Element.Block block) {
          return inPath("block");
        }

        @Override
        public LadderRole device(Element.Device device) {
          return inPath("device");
        }

        @Override
        public LadderRole wired(Element.Wired wired) {
          return inPath("wired circuit");
        }
      };

  /** A file or a wired circuit is not looked into, and counts as passing direct current. */
  public static LadderRole of(Element element) {
    return element.accept(OF_ELEMENT);
  }

  private static LadderRole inPath(String shape) {
    return new LadderRole(shape, false, false, false);
  }

  private static String types(Element element) {
    return element.parts().stream().map(part -> part.type().name()).collect(Collectors.joining());
  }
}
