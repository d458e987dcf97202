package keyrate.io;

import keyrate.support.Resources;

/** Facts about this build. */
public final class Product {
  private Product() {}

  public static String version() {
    return Resources.text(Product.class, "/keyrate/version.txt").strip();
  }
}
