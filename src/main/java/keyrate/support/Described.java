package keyrate.support;

/** A {@link Choice} that keeps its words in one value. */
public interface Described extends Choice {
  /** A choice's {@link #title} and {@link #meaning}. */
  record Description(String title, String meaning) {}

  Description description();

  @Override
  default String title() {
    return description().title();
  }

  @Override
  default String meaning() {
    return description().meaning();
  }
}
