package tally.engine.authoring.importing;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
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
    List<Pom> found = List.of(this);
    for (String step : path.split("/")) {
      List<Pom> below = new ArrayList<>();
      for (Pom parent : found) {
        NodeList nodes = parent.element.getChildNodes();
        IntStream.range(0, nodes.getLength())
            .mapToObj(nodes::item)
            .filter(
                node ->
                    node instanceof Element
                        && (step.equals("*") || step.equals(node.getNodeName())))
            .forEach(node -> below.add(new Pom((Element) node)));
      }
      found = below;
    }
    return found;
  }
}
