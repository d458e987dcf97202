package keyrate.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import keyrate.io.input.TextInput;
import keyrate.link.LossProfile;
import keyrate.rate.BadInputException;
import keyrate.rate.Points;
import keyrate.text.Strings;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/**
 * JSON as plain maps, lists, strings, booleans and exact decimals. A null is the same as no entry.
 * Only Jackson's streaming core is used, because its object mapper would double the start-up time.
 */
public final class Json {
  /**
   * Enough for a scenario in which the link and each pin has a loss profile of the greatest size.
   */
  static final int MOST_BYTES = 4 << 20;

  static final String LIMIT = "the limit of 4 MB";

  /** A file of tiny values would otherwise fill a small heap. */
  private static final int MOST_TOKENS = 750_000;

  private static final int MOST_LEVELS = 32;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Jackson counts tokens only if it has a limit.
          .streamReadConstraints(StreamReadConstraints.builder().maxTokenCount(MOST_BYTES).build())
          .build();

  /** A null in a list. It is written back as it was. */
  private enum Null {
    NULL;

    @Override
    public String toString() {
      return "null";
    }
  }

  private Json() {}

  /** Reads a file that holds one JSON object. */
  public static Map<String, Object> read(Path file) {
    try (InputStream in = TextInput.stream(file)) {
      return read(in, TextInput.name(file));
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  static Map<String, Object> read(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException(name + " is over " + LIMIT + " for JSON");
    }
    StringWriter text = new StringWriter();
    TextInput.decode(new ByteArrayInputStream(bytes)).transferTo(text);
    try (JsonParser parser = FACTORY.createParser(text.toString())) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException(name + " does not hold a JSON object");
      }
      Map<String, Object> object = object(parser, name, 1);
      if (parser.nextToken() != null) {
        throw new BadInputException(name + " has more text after its JSON object");
      }
      return object;
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          name + " is not valid JSON" + JsonFault.describe(e, text.toString()), e);
    } catch (NumberFormatException e) {
      throw new BadInputException(name + " holds a number that is too large to read", e);
    }
  }

  private static Map<String, Object> object(JsonParser parser, String name, int level)
      throws IOException {
    Map<String, Object> object = new LinkedHashMap<>();
    Set<String> keys = new HashSet<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (!keys.add(key)) {
        throw new BadInputException(
            "%s, line %s: the key %s is given twice"
                .formatted(name, parser.currentTokenLocation().getLineNr(), Strings.quote(key)));
      }
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        object.put(key, value(parser, name, level));
      }
    }
    return object;
  }

  private static Object value(JsonParser parser, String name, int level) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && level == MOST_LEVELS) {
      throw new BadInputException(
          name + " is over the limit of " + MOST_LEVELS + " levels for JSON");
    }
    if (parser.currentTokenCount() > MOST_TOKENS) {
      throw new BadInputException(
          name + " is over the limit of " + MOST_TOKENS + " values for JSON");
    }
    if (token == JsonToken.START_OBJECT) {
      return object(parser, name, level + 1);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(value(parser, name, level + 1));
      }
      return list;
    }
    if (token == JsonToken.VALUE_NULL) {
      return Null.NULL;
    }
    return token.isNumeric()
        ? parser.getDecimalValue()
        : token.isBoolean() ? (Object) parser.getBooleanValue() : parser.getText();
  }

  /** Refuses a file of ours whose {@code format} is missing, or newer than this program knows. */
  public static void checkFormat(Map<String, Object> object, String name, String kind) {
    if (!(object.get("format") instanceof BigDecimal format)
        || format.compareTo(BigDecimal.ONE) < 0) {
      throw new BadInputException(name + " is not a " + kind + " file: it needs \"format\": 1");
    }
    // Only links have needed a second format.
    int newest = kind.equals("scenario") || "link-certificate".equals(object.get("kind")) ? 2 : 1;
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
    } else if (value instanceof LossProfile profile) {
      write(out, profile.json());
    } else if (value instanceof Number) {
      out.writeNumber(Values.print(value));
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value == null || value == Null.NULL) {
      out.writeNull();
    } else {
      out.writeString(value.toString());
    }
  }
}
