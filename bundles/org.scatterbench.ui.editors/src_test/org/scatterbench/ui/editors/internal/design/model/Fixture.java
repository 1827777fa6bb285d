package org.scatterbench.ui.editors.internal.design.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.command.CommandStack;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.testing.Shared;

/** A design as a person might have typed it, with spellings that the writer would not choose. */
public final class Fixture {
  public static final String TEXT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <amp:Design xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:amp="urn:scatterbench:design" formatVersion="1" frequency="2.4E9">
        <source><termination/></source>
        <networks role="input-match">
          <components xsi:type="amp:Lumped" placement="shunt"><group><parts type="C" value="1.0E-12" tolerancePercent="5"/></group></components>
          <components xsi:type="amp:Lumped"><group><parts type="L" value="4.7E-9" q="50.00000000000001"/></group></components>
        </networks>
        <networks role="stage">
          <components xsi:type="amp:Device" file="./fet.s2p"/>
          <components xsi:type="amp:Lumped" placement="shunt"><group><parts type="R" value="68" q="7"/></group></components>
        </networks>
        <networks role="output-match"/>
        <load><termination/></load>
        <board permittivity="4.4" height="0.001"/>
        <goals quantity="gain" limit="10" from="2.3E9" to="2.5E9"/>
        <goals quantity="absent/trace" limit="1"><arguments name="z" value="1"/><arguments name="a" value="2"/></goals>
      </amp:Design>
      """;

  private Fixture() {}

  /** Writes the design and its device into a folder. */
  public static Path write(Path folder) throws IOException {
    Files.copy(Shared.root().resolve("examples/devices/fet.s2p"), folder.resolve("fet.s2p"));
    return Files.writeString(folder.resolve("lna.amp"), TEXT);
  }

  public static String text(DesignModel model) {
    return new String(DesignFiles.bytes(model.stored()), StandardCharsets.UTF_8);
  }

  public static Amplifier amplifier(DesignModel model) {
    return new ModelReader(model.file(), new DataFiles()).amplifier(model.stored());
  }

  public static void setFirstValue(DesignModel model, double value) {
    model.edit(
        "Tune",
        changes ->
            changes.set(
                SchematicIndex.partsOf(model.design()).get(0), Literals.PART__VALUE, value));
  }

  /** Undoes every step and redoes it, which must pass through those texts. */
  static void assertRetraces(DesignModel model, List<String> states) {
    CommandStack stack = model.domain().getCommandStack();
    for (int i = states.size() - 2; i >= 0; i--) {
      stack.undo();
      assertThat(text(model)).isEqualTo(states.get(i));
    }
    for (int i = 1; i < states.size(); i++) {
      stack.redo();
      assertThat(text(model)).isEqualTo(states.get(i));
    }
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
