package keyrate.figure;

import java.util.List;

/** Imported rates against n, under a name. Nothing about them is checked or certified. */
public record Overlay(String name, List<Point> points) {
  public Overlay {
    points = List.copyOf(points);
  }
}
