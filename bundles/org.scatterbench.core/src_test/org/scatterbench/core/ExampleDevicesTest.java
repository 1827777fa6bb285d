package org.scatterbench.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scatterbench.testing.DeviceModels;
import org.scatterbench.testing.LayoutModel;
import org.scatterbench.testing.Shared;

class ExampleDevicesTest {
  /** After changing a model, run this once with -Dexamples.rewrite=true. */
  @Test
  void filesAreWhatTheirModelsGive() throws IOException {
    Map<String, String> files = new HashMap<>(Map.of("layout.s5p", LayoutModel.file()));
    DeviceModels.files().forEach((name, text) -> files.put("devices/" + name, text));
    DeviceModels.library().forEach((name, text) -> files.put("library/" + name, text));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = Shared.example(file.getKey());
      if (Boolean.getBoolean("examples.rewrite")) {
        Files.writeString(path, file.getValue());
      }
      assertThat(Files.readString(path)).isEqualTo(file.getValue()).contains("MODELLED");
    }
  }
}
