package org.scatterbench.cli.internal.network;

import java.util.List;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.core.Problem;
import org.scatterbench.core.network.Network;
import org.scatterbench.design.diagnosis.DataDiagnosis;
import org.scatterbench.design.diagnosis.Overshoot;

/** The field "diagnosis" of {@code inspect}. */
final class DiagnosisJson {
  private DiagnosisJson() {}

  static void write(Json json, Network network, DataDiagnosis diagnosis, List<Problem> problems) {
    json.name("diagnosis")
        .object(
            () -> {
              json.field("kind", diagnosis.kind()).texts("unmeasured", network.unmeasured());
              json.field(
                  "overshoot", diagnosis.overshoot().map(Overshoot::excess).orElse(Double.NaN));
              json.name("bias");
              diagnosis
                  .bias()
                  .ifPresentOrElse(
                      bias ->
                          json.object(
                              () ->
                                  json.field("volts", bias.volts().orElse(Double.NaN))
                                      .field("amperes", bias.amperes().orElse(Double.NaN))),
                      json::nothing);
              json.objects(
                  "problems",
                  problems,
                  problem ->
                      json.field("severity", problem.severity().label())
                          .field("line", problem.line())
                          .field("text", problem.message()));
            });
  }
}
