package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.w3c.dom.Document;
import tally.cli.TallyJar.Run;

/** Plays each platform's part as its documentation describes it, under a temporary root. */
enum Platform {
  GRADESCOPE {
    @Override
    Result grade(TallyJar host, Path bundle, Map<String, String> files) throws Exception {
      unpack(bundle, host.folder().resolve("source"));
      Files.copy(
          host.folder().resolve("source/run_autograder"),
          host.folder().resolve("run_autograder"),
          StandardCopyOption.COPY_ATTRIBUTES);
      hand(host, "submission/", files);
      succeed(host, "./run_autograder");
      JsonNode result = json(Files.readString(host.folder().resolve("results/results.json")));
      assertThat(result.get("output_format").asText()).isEqualTo("text");
      return Result.of(result.get("score").doubleValue() / 10, result.toString());
    }
  },
  PRAIRIELEARN {
    @Override
    Result grade(TallyJar host, Path bundle, Map<String, String> files) throws Exception {
      unpack(bundle, host.folder());
      hand(host, "student/", files);
      JsonNode info = json(Files.readString(host.folder().resolve("info.json")));
      succeed(
          host, info.at("/externalGradingOptions/entrypoint").asText().replace("/grade/", "./"));
      JsonNode result = json(Files.readString(host.folder().resolve("results/results.json")));
      return result.path("gradable").asBoolean(true)
          ? Result.of(result.get("score").doubleValue(), result.toString())
          : Result.ungraded(result.toString());
    }
  },
  AUTOLAB {
    @Override
    Result grade(TallyJar host, Path bundle, Map<String, String> files) throws Exception {
      unpack(bundle, host.folder());
      Files.move(host.folder().resolve("autograde-Makefile"), host.folder().resolve("Makefile"));
      hand(host, "", files);
      String output = succeed(host, "sh", "-c", "make 2>&1").strip();
      JsonNode last = json(output.substring(output.lastIndexOf('\n') + 1));
      return Result.of(last.get("scores").get("totals").doubleValue() / 10, output);
    }
  },
  VPL {
    @Override
    Result grade(TallyJar host, Path bundle, Map<String, String> files) throws Exception {
      hand(host, "", files);
      List<Path> teachers = unpack(bundle, host.folder());
      Path jar = host.folder().resolve("tally.jar");
      host.write(
          "tally.jar.b64",
          Base64.getMimeEncoder().encodeToString(Files.readAllBytes(jar)).replace("\r", ""));
      Files.delete(jar);
      String first =
          files.isEmpty() ? "" : "export VPL_SUBFILE0=" + files.keySet().iterator().next();
      host.write("vpl_environment.sh", "#!/bin/bash\nVPL_GRADEMIN=0\nVPL_GRADEMAX=50\n" + first);
      host.write("common_script.sh", ". ./vpl_environment.sh\n");
      succeed(host, "./vpl_evaluate.sh");
      for (Path file : teachers) {
        Files.delete(file);
      }
      String output = succeed(host, "./vpl_execution");
      return output
          .lines()
          .filter(line -> line.startsWith("Grade :=>> "))
          .reduce((earlier, later) -> later)
          .map(line -> Result.of(Double.parseDouble(line.substring(11)) / 50, output))
          .orElse(Result.ungraded(output));
    }
  },
  GITHUB {
    @Override
    Result grade(TallyJar host, Path bundle, Map<String, String> files) throws Exception {
      unpack(bundle, host.folder());
      hand(host, "src/", files);
      Path outputs = host.write(".runner/output", "");
      Path summary = host.write(".runner/summary", "");
      TallyJar runner =
          host.with("GITHUB_OUTPUT", outputs.toString())
              .with("GITHUB_STEP_SUMMARY", summary.toString());
      String log =
          succeed(
              runner,
              "sh",
              "-c",
              yaml(host, ".github/workflows/tally.yml", "/jobs/check/steps/2/run"));
      assertThat(summary).isNotEmptyFile();
      List<String> lines = Files.readAllLines(outputs);
      String encoded = lines.get(lines.size() - 1).substring("result=".length());
      JsonNode result = new ObjectMapper().readTree(Base64.getDecoder().decode(encoded));
      double most = result.path("max_score").asDouble();
      double sum =
          result.get("tests").findValues("score").stream().mapToDouble(JsonNode::asDouble).sum();
      String verdict = yaml(host, ".github/workflows/tally.yml", "/jobs/check/steps/3/run");
      assertThat(host.with("RESULT", encoded).startProgram("sh", "-ec", verdict).await().status())
          .as("The job is red unless the work has full marks")
          .isEqualTo(most > 0 && sum == most ? 0 : 1);
      return most == 0 ? Result.ungraded(log) : Result.of(sum / most, log);
    }
  },
  JUNIT_XML {
    @Override
    Result grade(TallyJar host, Path bundle, Map<String, String> files) throws Exception {
      unpack(bundle, host.folder());
      hand(host, "src/", files);
      succeed(host, "sh", "-c", yaml(host, ".gitlab-ci.yml", "/tally/script"));
      Path report =
          host.folder().resolve(yaml(host, ".gitlab-ci.yml", "/tally/artifacts/reports/junit"));
      Document xml =
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
      double cases = xml.getElementsByTagName("testcase").getLength();
      int unpassed =
          Stream.of("failure", "error", "skipped")
              .mapToInt(tag -> xml.getElementsByTagName(tag).getLength())
              .sum();
      return Result.of(1 - unpassed / cases, Files.readString(report));
    }
  };

  /**
   * What the platform would make of a run.
   *
   * @param share of full marks; empty when the work is not gradable
   */
  record Result(OptionalDouble share, String text) {
    static Result of(double share, String text) {
      return new Result(OptionalDouble.of(share), text);
    }

    static Result ungraded(String text) {
      return new Result(OptionalDouble.empty(), text);
    }
  }

  /** Runs the bundle in the host's folder on a student's files. */
  abstract Result grade(TallyJar host, Path bundle, Map<String, String> files) throws Exception;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<Path> unpack(Path bundle, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (ZipFile zip = ZipFile.builder().setPath(bundle).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
        file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
        files.add(file);
      }
    }
    return files;
  }

  private static void hand(TallyJar host, String folder, Map<String, String> files) {
    files.forEach((name, text) -> host.write(folder + name, text));
  }

  private static String succeed(TallyJar host, Object... command) {
    Run run = host.startProgram(command).await();
    assertThat(run.status()).as(run.toString()).isZero();
    return run.out();
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  private static String yaml(TallyJar host, String file, String pointer) throws IOException {
    return new YAMLMapper().readTree(host.folder().resolve(file).toFile()).at(pointer).asText();
  }
}
