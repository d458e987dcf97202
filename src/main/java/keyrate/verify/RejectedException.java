package keyrate.verify;

/** A certificate does not prove its claim. The message says why. */
public final class RejectedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  RejectedException(String reason) {
    super(reason);
  }
}
