package tally.engine.authoring.importing;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A POM, or an element of one. */
record Pom(Element element) {
  /** Reads no other file or address, whatever the text refers to. */
  static Pom parse(String text) throws IOException, SAXException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setEntityResolver((name, address) -> new InputSource(new StringReader("")));
      builder.setErrorHandler(new DefaultHandler());
      return new Pom(
          builder.parse(new InputSource(new StringReader(text.strip()))).getDocumentElement());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  String name() {
    return element.getTagName();
  }

  String text() {
    return element.getTextContent().strip();
  }

  /** The text of the first element at this path; empty if there is none. */
  String text(String path) {
    return all(path).stream().findFirst().map(Pom::text).orElse("");
  }

  /** The elements at a path such as {@code build/plugins/*}. */
  List<Pom> all(String path) {
    Stream<Element> found = Stream.of(element);
    for (String step : path.split("/")) {
      found =
          found
              .map(Element::getChildNodes)
              .flatMap(nodes -> IntStream.range(0, nodes.getLength()).mapToObj(nodes::item))
              .filter(Element.class::isInstance)
              .map(Element.class::cast)
              .filter(child -> step.equals("*") || step.equals(child.getTagName()));
    }
    return found.map(Pom::new).toList();
  }
}
