package pek.loader.host;

/** A deterministic predicate that the host serves. */
@FunctionalInterface
public interface Builtin {
  /**
   * Returns whether the call succeeds, provided that what it asked to unify does. It may throw
   * {@link pek.loader.memory.PrologError} or {@link Halt}.
   */
  boolean call(Call call);
}
