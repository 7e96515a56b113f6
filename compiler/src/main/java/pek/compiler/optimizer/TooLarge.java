package pek.compiler.optimizer;

/** Says that a predicate is beyond the optimiser's limits. The paper's compiler has none. */
final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge() {
    super(null, null, false, false);
  }
}
