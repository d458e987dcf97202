package keyrate.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import keyrate.rate.BadInputException;
import keyrate.text.TextInput;

/** Finds the scenario in an exported SVG. Nothing that the file refers to is ever loaded. */
final class SvgScenario {
  private SvgScenario() {}

  /** Returns the JSON, wherever an editor has moved it to. */
  static InputStream read(InputStream svg, String name) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(TextInput.decode(svg));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && ScenarioFile.XML_NAMESPACE.equals(xml.getNamespaceURI())) {
          StringBuilder json = new StringBuilder();
          // The reader of JSON refuses what is over its limit.
          while (xml.next() != XMLStreamConstants.END_ELEMENT && json.length() <= Json.MOST_BYTES) {
            json.append(xml.isCharacters() ? xml.getText() : "");
          }
          return new ByteArrayInputStream(json.toString().getBytes(UTF_8));
        }
      }
    } catch (XMLStreamException | MissingResourceException e) {
      // Java 17 has no text for some faults of a DTD, and then fails to look it up.
      throw new BadInputException(name + " is damaged: it is not well-formed XML", e);
    }
    throw ScenarioFile.noScenarioIn(name);
  }
}
