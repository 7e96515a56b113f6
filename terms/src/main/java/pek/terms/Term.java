package pek.terms;

/** A Prolog term. */
public interface Term {}
