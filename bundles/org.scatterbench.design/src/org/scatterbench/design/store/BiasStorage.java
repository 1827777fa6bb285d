package org.scatterbench.design.store;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.model.design.BiasCircuit;
import org.scatterbench.model.design.BiasedDevice;
import org.scatterbench.model.design.StoredBias;
import org.scatterbench.model.design.StoredBiasStage;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSupply;

/** Goes between a {@link Bias} and its stored form. The caller does the same for each part. */
final class BiasStorage {
  private static final StoredDesignFactory FACTORY = StoredDesignFactory.eINSTANCE;

  private BiasStorage() {}

  /** Where a stage keeps the resistor of a role. */
  static EReference featureOf(BiasStage.Role role) {
    return switch (role) {
      case INPUT -> Literals.BIAS_STAGE__INPUT;
      case LOWER -> Literals.BIAS_STAGE__LOWER;
      case UPPER -> Literals.BIAS_STAGE__UPPER;
      case OUTPUT -> Literals.BIAS_STAGE__OUTPUT;
    };
  }

  static BiasStage read(StoredBiasStage stored, Function<StoredPart, Part> parts) {
    Map<BiasStage.Role, Part> resistors = new EnumMap<>(BiasStage.Role.class);
    for (BiasStage.Role role : BiasStage.Role.values()) {
      if (stored.eGet(featureOf(role)) instanceof StoredPart part) {
        resistors.put(role, parts.apply(part));
      }
    }
    return new BiasStage(
        Objects.toString(stored.getDevice(), ""),
        new DcDevice(
            DeviceKind.valueOf(stored.getDeviceKind().getName()),
            stored.getVolts(),
            stored.getAmperes(),
            stored.getInputVolts(),
            stored.getLow(),
            stored.getHigh()),
        BiasStage.Kind.valueOf(stored.getKind().getName()),
        Objects.toString(stored.getInputTap(), ""),
        Objects.toString(stored.getOutputTap(), ""),
        resistors,
        stored.getFurther().stream().map(parts).toList());
  }

  static StoredBias write(Bias bias, Function<Part, StoredPart> parts) {
    StoredBias stored = FACTORY.createBias();
    stored.setSupply(write(bias.supply(), parts));
    bias.gateSupply().ifPresent(supply -> stored.setGateSupply(write(supply, parts)));
    bias.stages().forEach(stage -> stored.getStages().add(write(stage, parts)));
    return stored;
  }

  private static StoredSupply write(Bias.Supply supply, Function<Part, StoredPart> parts) {
    StoredSupply stored = FACTORY.createSupply();
    stored.setVolts(supply.volts());
    stored.setDecoupling(parts.apply(supply.decoupling()));
    return stored;
  }

  private static StoredBiasStage write(BiasStage stage, Function<Part, StoredPart> parts) {
    StoredBiasStage stored = FACTORY.createBiasStage();
    stored.setDevice(stage.device());
    stored.setKind(BiasCircuit.getByName(stage.kind().name()));
    if (!stage.inputTap().isEmpty()) {
      stored.setInputTap(stage.inputTap());
    }
    stored.setOutputTap(stage.outputTap());
    DcDevice dc = stage.dc();
    stored.setDeviceKind(BiasedDevice.getByName(dc.kind().name()));
    stored.setVolts(dc.volts());
    stored.setAmperes(dc.amperes());
    stored.setInputVolts(dc.inputVolts());
    stored.setLow(dc.low());
    stored.setHigh(dc.high());
    stage.resistors().forEach((role, part) -> stored.eSet(featureOf(role), parts.apply(part)));
    stage.further().forEach(part -> stored.getFurther().add(parts.apply(part)));
    return stored;
  }
}
