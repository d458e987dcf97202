package keyrate.figure.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.Pixels;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/** A surface that keeps what is drawn on it. */
public final class Recording implements Surface {
  /** A line of text, and where it starts across or, if it is upright, where its baseline is. */
  record Line(RichText rich, double x, double anchor, boolean upright) {
    String text() {
      return rich.runs().stream().map(RichText.Run::text).collect(Collectors.joining());
    }
  }

  final List<Line> lines = new ArrayList<>();
  final List<Box> boxes = new ArrayList<>();
  final List<Outline> strokes = new ArrayList<>();

  static Recording of(Sheet sheet) {
    Recording recording = new Recording();
    sheet.paint(recording);
    return recording;
  }

  public List<String> texts() {
    return lines.stream().map(Line::text).toList();
  }

  @Override
  public void text(
      RichText text, double x, double baseline, double anchor, boolean upright, int colour) {
    lines.add(new Line(text, upright ? x : x - anchor * width(text), anchor, upright));
  }

  @Override
  public void stroke(Outline outline, int colour, double width, double... dashes) {
    strokes.add(outline);
  }

  @Override
  public void fill(Outline outline, int colour) {}

  @Override
  public void image(Pixels pixels, Box box) {}

  @Override
  public void within(Box box, Runnable drawing) {
    boxes.add(box);
    drawing.run();
  }
}
