package pek.emulator;

/** Thrown at the host when the hardware refuses its access. An engine turns it into a stop. */
public final class FaultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Fault.Kind kind;

  FaultException(Fault.Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** The fault, with address -1. */
  public Fault fault() {
    return new Fault(kind, -1, getMessage());
  }
}
