package keyrate.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import keyrate.io.input.JsonInput;
import keyrate.io.input.TextInput;
import keyrate.rate.BadInputException;

/** Finds the scenario in an exported SVG. Nothing that the file refers to is ever loaded. */
final class SvgScenario {
  private static final Pattern START = Pattern.compile("<([^\\s:>]+:)?scenario[\\s>]");
  private static final int LONGEST_NAME = 100;

  /** An editor may write each quotation mark of the JSON as an entity. */
  private static final int LONGEST_ELEMENT = 3 * JsonInput.MOST_BYTES / 2;

  private SvgScenario() {}

  /** Returns the JSON, wherever an editor has moved it to. */
  static InputStream read(InputStream svg, String name) throws IOException {
    StringBuilder rest = fromScenario(new BufferedReader(TextInput.decode(svg)), name);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Namespaces are off, because the prefix may be declared in the part that was skipped.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(rest.toString()));
      StringBuilder json = new StringBuilder();
      // Reading stops just past the limit, and the JSON reader then refuses the text.
      while (xml.next() != XMLStreamConstants.END_ELEMENT
          && json.length() <= JsonInput.MOST_BYTES) {
        json.append(xml.isCharacters() ? xml.getText() : "");
      }
      return new ByteArrayInputStream(json.toString().getBytes(UTF_8));
    } catch (XMLStreamException e) {
      throw new BadInputException(name + " is damaged: it is not well-formed XML", e);
    }
  }

  /**
   * Returns the text from the scenario's tag on. An XML parser cannot do the search, since it holds
   * each attribute whole, and an embedded image is one.
   */
  private static StringBuilder fromScenario(Reader svg, String name) throws IOException {
    StringBuilder text = new StringBuilder();
    Matcher start = START.matcher(text);
    int c = svg.read();
    for (; c >= 0 && !(text.length() < LONGEST_NAME && start.reset().matches()); c = svg.read()) {
      if (c == '<') {
        text.setLength(0);
      }
      if (text.length() < LONGEST_NAME) {
        text.append((char) c);
      }
      if ("<!--".contentEquals(text)) {
        skipComment(svg);
        text.setLength(0);
      }
    }
    if (c < 0) {
      throw Embedded.noScenarioIn(name);
    }
    for (; c >= 0 && text.length() < LONGEST_ELEMENT; c = svg.read()) {
      text.append((char) c);
    }
    return text;
  }

  private static void skipComment(Reader svg) throws IOException {
    int dashes = 0;
    for (int c = svg.read(); c >= 0 && (c != '>' || dashes < 2); c = svg.read()) {
      dashes = c == '-' ? dashes + 1 : 0;
    }
  }
}
