package keyrate.io.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import keyrate.rate.BadInputException;
import keyrate.text.UserText;

/** Reads JSON within limits that keep any file from filling the memory. */
public final class JsonInput {
  /**
   * This is enough for a scenario in which the link and every pin have a loss profile of the
   * greatest size.
   */
  public static final int MOST_BYTES = 4 << 20;

  public static final String LIMIT = "the limit of 4 MB";

  /** A file of tiny values would otherwise fill a small heap. */
  private static final int MOST_TOKENS = 750_000;

  private static final int MOST_LEVELS = 32;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Jackson counts tokens only if it has a limit.
          .streamReadConstraints(StreamReadConstraints.builder().maxTokenCount(MOST_BYTES).build())
          .build();

  /** A null in a list. It is written back as it was. */
  public enum Null {
    NULL;

    @Override
    public String toString() {
      return "null";
    }
  }

  private JsonInput() {}

  public static Map<String, Object> read(InputStream in, String name) throws IOException {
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
                .formatted(name, parser.currentTokenLocation().getLineNr(), UserText.quote(key)));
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
}
