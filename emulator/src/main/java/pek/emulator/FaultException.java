package pek.emulator;

/** Thrown at the host when the hardware refuses its access. An engine turns it into a stop. */
public final class FaultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Fault.Kind kind;
  private final boolean outOfHeap;

  FaultException(Fault.Kind kind, String message) {
    this(kind, message, false);
  }

  FaultException(Fault.Kind kind, String message, boolean outOfHeap) {
    super(message);
    this.kind = kind;
    this.outOfHeap = outOfHeap;
  }

  /** The fault, with address -1. */
  public Fault fault() {
    return new Fault(kind, -1, getMessage(), -1, outOfHeap);
  }
}
