package org.scatterbench.design.stabilise;

import java.util.List;
import java.util.stream.Collectors;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.PartType;

/** One branch of a stabiliser, without its values. */
record StabiliserBranch(Place place, Branch.Join join, List<PartType> types) {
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

    StabiliserBranch inSeries(PartType... types) {
      return new StabiliserBranch(this, Branch.Join.SERIES, List.of(types));
    }

    StabiliserBranch inParallel(PartType... types) {
      return new StabiliserBranch(this, Branch.Join.PARALLEL, List.of(types));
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
