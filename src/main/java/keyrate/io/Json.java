package keyrate.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import keyrate.io.input.JsonInput;
import keyrate.io.input.TextInput;
import keyrate.rate.BadInputException;
import keyrate.rate.Points;
import keyrate.support.JsonTable;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/**
 * JSON as plain maps, lists, strings, booleans and exact decimals. A null is the same as no entry.
 * Only Jackson's streaming core is used, because its object mapper would double the start-up time.
 */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** Reads a file that holds one JSON object. */
  public static Map<String, Object> read(Path file) {
    try (InputStream in = TextInput.stream(file)) {
      return JsonInput.read(in, TextInput.name(file));
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  /** Refuses a file of ours whose {@code format} is missing, or newer than this program knows. */
  public static void checkFormat(Map<String, Object> object, String name, String kind) {
    if (!(object.get("format") instanceof BigDecimal format)
        || format.compareTo(BigDecimal.ONE) < 0) {
      throw new BadInputException(name + " is not a " + kind + " file: it needs \"format\": 1");
    }
    // Format 2 came with links, and format 3 with typed curves.
    int newest =
        "link-certificate".equals(object.get("kind")) ? 2 : kind.equals("scenario") ? 3 : 1;
    if (format.compareTo(BigDecimal.valueOf(newest)) > 0) {
      throw new BadInputException(
          ("%s has %s format %s, which is newer than this program's format %s: update Keyrate"
                  + " Explorer")
              .formatted(name, kind, format, newest));
    }
  }

  /** Returns indented JSON, with lists of plain values on one line. */
  public static String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      Separators spacing =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(spacing).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Points points) {
      write(out, points.values());
    } else if (value instanceof JsonTable table) {
      write(out, table.json());
    } else if (value instanceof Number) {
      out.writeNumber(Values.print(value));
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value == null || value == JsonInput.Null.NULL) {
      out.writeNull();
    } else {
      out.writeString(value.toString());
    }
  }
}
