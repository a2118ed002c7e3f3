package dev.xmlsetup.internal.load;

/** A reason to stop loading, thrown where the place is not known. The parser adds it. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public Refusal(String problem) {
    super(problem);
  }
}
