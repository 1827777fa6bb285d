package org.scatterbench.design.stabilize;

import java.util.List;
import java.util.stream.Collectors;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.PartType;

/** One branch of a stabilizer, without its values. */
record StabilizerBranch(Place place, Branch.Join join, List<PartType> types) {
  /** Where a branch can go, from source to load. */
  enum Place {
    INPUT_SHUNT("input shunt"),
    INPUT_SERIES("input series"),
    COMMON("common lead"),
    FEEDBACK("feedback"),
    OUTPUT_SERIES("output series"),
    OUTPUT_SHUNT("output shunt");

    private final String label;

    Place(String label) {
      this.label = label;
    }

    StabilizerBranch inSeries(PartType... types) {
      return new StabilizerBranch(this, Branch.Join.SERIES, List.of(types));
    }

    StabilizerBranch inParallel(PartType... types) {
      return new StabilizerBranch(this, Branch.Join.PARALLEL, List.of(types));
    }
  }

  /** Such as "output shunt R + L". */
  String name() {
    return place.label
        + " "
        + types.stream()
            .map(PartType::name)
            .collect(Collectors.joining(join == Branch.Join.SERIES ? " + " : " ∥ "));
  }

  /** Such as "output shunt 47 Ω + 3.9 nH". */
  String describe(Branch branch) {
    return place.label + " " + branch.describe();
  }
}
