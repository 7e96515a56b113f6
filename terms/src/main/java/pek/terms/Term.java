package pek.terms;

/**
 * An immutable Prolog term. Lists are made of {@code '.'/2} and the atom {@code []}.
 *
 * <p>Nothing in this package recurses over a term, so any depth is safe. The records spell out
 * {@code equals} and {@code hashCode}, since linking the generated ones would slow every start-up.
 */
public sealed interface Term permits Atom, Int, Flt, Var, Struct {}
