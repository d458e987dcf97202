package keyrate.figure.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import keyrate.io.AtomicFile;
import keyrate.io.input.JsonInput;
import keyrate.rate.BadInputException;
import keyrate.text.Values;

/** PNG files that carry their resolution and their scenario. */
public final class PngFile {
  private static final String KEYWORD = "keyrate-scenario";
  private static final String FORMAT = "javax_imageio_png_1.0";
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final double METRES_PER_INCH = 0.0254;

  /** The most pixels that a picture may have. */
  public static final long MOST_PIXELS = 50_000_000;

  private PngFile() {}

  /** Writes a picture that carries the JSON of its scenario. */
  public static void write(Path file, BufferedImage image, double dpi, String json) {
    String perMetre = Long.toString(Math.round(dpi / METRES_PER_INCH));
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    IIOMetadataNode size = child(root, "pHYs");
    size.setAttribute("pixelsPerUnitXAxis", perMetre);
    size.setAttribute("pixelsPerUnitYAxis", perMetre);
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode text = child(root, "tEXt");
    entry(text, "dpi").setAttribute("value", Values.print(dpi));
    entry(text, "Software").setAttribute("value", "Keyrate Explorer");
    // The scenario is stored twice. ImageMagick keeps only the tEXt chunk, and some programs look
    // for the iTXt one.
    entry(text, KEYWORD).setAttribute("value", json);
    IIOMetadataNode unicode = entry(child(root, "iTXt"), KEYWORD);
    unicode.setAttribute("compressionFlag", "FALSE");
    unicode.setAttribute("compressionMethod", "0");
    unicode.setAttribute("languageTag", "");
    unicode.setAttribute("translatedKeyword", "");
    unicode.setAttribute("text", json);
    AtomicFile.write(
        file,
        out -> {
          ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata =
                writer.getDefaultImageMetadata(
                    ImageTypeSpecifier.createFromRenderedImage(image), null);
            metadata.mergeTree(FORMAT, root);
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
          } finally {
            writer.dispose();
          }
        });
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    return (IIOMetadataNode) parent.appendChild(new IIOMetadataNode(name));
  }

  private static IIOMetadataNode entry(IIOMetadataNode chunks, String keyword) {
    IIOMetadataNode entry = child(chunks, chunks.getNodeName() + "Entry");
    entry.setAttribute("keyword", keyword);
    return entry;
  }

  /** Looks at the first bytes of a stream that supports marks, and leaves it where it was. */
  static boolean isPng(InputStream in) throws IOException {
    in.mark(SIGNATURE.length);
    byte[] start = in.readNBytes(SIGNATURE.length);
    in.reset();
    return Arrays.equals(start, SIGNATURE);
  }

  /**
   * Returns the scenario's JSON. The chunks are walked here because ImageIO would unpack every text
   * chunk without a limit. The pixels are never decoded.
   */
  static InputStream scenario(InputStream png, String name) throws IOException {
    DataInputStream in = new DataInputStream(png);
    byte[] prefix = (KEYWORD + "\0").getBytes(StandardCharsets.US_ASCII);
    try {
      in.skipNBytes(SIGNATURE.length);
      while (true) {
        long length = Integer.toUnsignedLong(in.readInt());
        byte[] type = in.readNBytes(4);
        String chunk = new String(type, StandardCharsets.US_ASCII);
        byte[] start = in.readNBytes((int) Math.min(length, prefix.length));
        if (chunk.equals("IEND")) {
          throw Embedded.noScenarioIn(name);
        }
        if (chunk.equals("IHDR")
            && start.length >= 8
            && (long) ByteBuffer.wrap(start).getInt(0) * ByteBuffer.wrap(start).getInt(4)
                > MOST_PIXELS) {
          throw new BadInputException(name + " is over the limit of 50 megapixels for an image");
        }
        if (List.of("iTXt", "tEXt", "zTXt").contains(chunk) && Arrays.equals(start, prefix)) {
          if (length > JsonInput.MOST_BYTES + 100) {
            throw new BadInputException(
                name + " holds a scenario over " + JsonInput.LIMIT + " for JSON");
          }
          byte[] rest = in.readNBytes(Math.toIntExact(length - prefix.length));
          CRC32 sum = new CRC32();
          Stream.of(type, start, rest).forEach(sum::update);
          if (Integer.toUnsignedLong(in.readInt()) != sum.getValue()) {
            throw new BadInputException(name + " is damaged: its scenario fails its checksum");
          }
          return content(chunk, new DataInputStream(new ByteArrayInputStream(rest)));
        }
        in.skipNBytes(length - start.length + 4);
      }
    } catch (EOFException e) {
      throw new BadInputException(name + " is damaged: the picture is cut short", e);
    }
  }

  /** Image editors may save the text again in another kind of chunk, compressed or not. */
  private static InputStream content(String chunk, DataInputStream body) throws IOException {
    if (chunk.equals("tEXt")) {
      return body;
    }
    boolean compressed = body.readByte() != 0 || chunk.equals("zTXt");
    if (chunk.equals("iTXt")) {
      body.skipNBytes(1);
      for (int labels = 2; labels > 0; ) {
        labels -= body.readByte() == 0 ? 1 : 0;
      }
    }
    return compressed ? new InflaterInputStream(body) : body;
  }
}
