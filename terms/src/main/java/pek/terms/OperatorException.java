package pek.terms;

import java.util.List;

/** A definition that op/3 must refuse: a message for people, and an error term for programs. */
public final class OperatorException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Term formal;

  private OperatorException(String message, String error, Term... args) {
    super(message);
    this.formal = Terms.callable(error, List.of(args));
  }

  static OperatorException unbound() {
    return new OperatorException("an argument of op/3 is unbound", "instantiation_error");
  }

  static OperatorException wrongType(String type, Term culprit) {
    String message = "op/3 expects a term of type " + type + ", not " + culprit;
    return new OperatorException(message, "type_error", new Atom(type), culprit);
  }

  static OperatorException outside(String domain, Term culprit, String rule) {
    return new OperatorException(
        rule + ", not " + culprit, "domain_error", new Atom(domain), culprit);
  }

  static OperatorException forbidden(String action, String name, String reason) {
    Atom culprit = new Atom(name);
    String message = "cannot " + action + " the operator " + culprit + ": " + reason;
    return new OperatorException(
        message, "permission_error", new Atom(action), new Atom("operator"), culprit);
  }

  /** The first argument of ISO's {@code error/2}, such as {@code type_error(integer,a)}. */
  public Term formal() {
    return formal;
  }
}
