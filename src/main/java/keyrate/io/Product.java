package keyrate.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Facts about this build. */
public final class Product {
  private Product() {}

  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(Product.class.getResourceAsStream("/keyrate/version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
