package keyrate.figure.export;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;

/** The text and the corners of the paths in one of our SVGs. */
final class ReadSvg {
  private static final Pattern STEP = Pattern.compile("([-\\d.]+) ([-\\d.]+)(?=[MLCZ)]|$)");

  private final StringBuilder text = new StringBuilder();
  private final List<Point2D> corners = new ArrayList<>();
  private int images;

  ReadSvg(Path file) throws Exception {
    visit(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement(),
        0,
        0);
  }

  private void visit(Element element, double x, double y) {
    switch (element.getTagName()) {
      case "text" -> text.append(element.getTextContent());
      case "image" -> images++;
      case "path" -> corners.addAll(points(element.getAttribute("d"), x, y));
      default -> {
        Point2D origin =
            points(element.getAttribute("transform"), x, y).stream()
                .findFirst()
                .orElse(new Point2D.Double(x, y));
        for (var child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
          if (child instanceof Element inner) {
            visit(inner, origin.getX(), origin.getY());
          }
        }
      }
    }
  }

  private static List<Point2D> points(String steps, double x, double y) {
    return STEP.matcher(steps)
        .results()
        .<Point2D>map(
            step ->
                new Point2D.Double(
                    x + Double.parseDouble(step.group(1)), y + Double.parseDouble(step.group(2))))
        .toList();
  }

  String text() {
    return text.toString();
  }

  List<Point2D> corners() {
    return corners;
  }

  int images() {
    return images;
  }
}
