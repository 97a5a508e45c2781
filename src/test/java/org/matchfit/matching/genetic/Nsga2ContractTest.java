package org.matchfit.matching.genetic;

import org.junit.jupiter.api.Nested;
import org.matchfit.matching.SolverContract;
import org.matchfit.matching.model.Search;
import org.matchfit.matching.model.SearchSettings;
import org.matchfit.matching.model.Solver;

class Nsga2ContractTest {

  private interface VariantContract extends SolverContract {
    Variant variant();

    @Override
    default Solver solver() {
      return new Nsga2(
          variant(), new Search(new SearchSettings(11, 20, 0.9, 0.3, 2, null, null), 5));
    }
  }

  @Nested
  class Standard implements VariantContract {
    @Override
    public Variant variant() {
      return Variant.STANDARD;
    }
  }

  @Nested
  class Evenness implements VariantContract {
    @Override
    public Variant variant() {
      return Variant.EVENNESS;
    }
  }

  @Nested
  class Neighbourhood implements VariantContract {
    @Override
    public Variant variant() {
      return Variant.NEIGHBOURHOOD;
    }
  }

  @Nested
  class Improved implements VariantContract {
    @Override
    public Variant variant() {
      return Variant.IMPROVED;
    }
  }
}
