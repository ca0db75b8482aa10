package tally.engine.export.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.MARKUP;
import static tally.engine.report.SampleReports.failed;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.passed;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;
import static tally.engine.report.SampleReports.unrun;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import tally.engine.model.Results;
import tally.protocol.outcome.ExerciseStatus;

class JunitXmlTest {
  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static Element element(Document document, String name, int index) {
    return (Element) document.getElementsByTagName(name).item(index);
  }

  @Test
  void anyTextGivesWellFormedXmlWithDistinctNames() throws Exception {
    String message = MARKUP + "\0\uD800\uFFFF😀Θ";
    Results results =
        results(
            student(
                "ada",
                graded("lab.1", passed("same", 1), failed("same", 2.5, message)),
                unrun("m", ExerciseStatus.GRADER_ERROR, "It died.")));
    Document xml = parse(Format.JUNIT_XML.render(results, Path.of(""), Map.of()));
    assertThat(element(xml, "testsuite", 0).getAttribute("failures")).isEqualTo("1");
    assertThat(element(xml, "testcase", 1).getAttribute("name")).isEqualTo("same (2)");
    assertThat(element(xml, "testcase", 1).getAttribute("classname")).isEqualTo("tally.lab_1");
    Element failure = element(xml, "failure", 0);
    assertThat(failure.getAttribute("message")).contains("<img").endsWith("\\uD800\\uFFFF😀Θ");
    assertThat(failure.getTextContent())
        .startsWith(failure.getAttribute("message"))
        .endsWith("0.0 / 2.5 points.");
    assertThat(element(xml, "error", 0).getTextContent()).contains("It died.", "Not graded.");
  }

  @Test
  void aFailureIsAnErrorCase() throws Exception {
    Document xml = parse(Format.JUNIT_XML.failure("No <compiler>.", List.of()));
    assertThat(element(xml, "error", 0).getTextContent()).contains("No <compiler>.");
  }
}
