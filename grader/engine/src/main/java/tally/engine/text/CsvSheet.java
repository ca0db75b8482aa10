package tally.engine.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.UsageException;

/**
 * A CSV file as a course site or a spreadsheet saved it, with what is needed to save it alike.
 *
 * @param rows all of one length, without blank rows or blank columns at the end
 * @param lines the line of the file that each row starts on, from 1
 * @param quoteAll whether it quotes cells that do not need it
 */
public record CsvSheet(
    List<List<String>> rows,
    List<Integer> lines,
    Encoding encoding,
    char separator,
    String lineEnd,
    boolean quoteAll) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\R");

  /** Reads a file. Its name is for messages. */
  public static CsvSheet read(String name, byte[] bytes, @Nullable Charset override) {
    return read(name, bytes, override, cells -> false);
  }

  /** The same, with the separator by which some line is a header, if there is one. */
  public static CsvSheet read(
      String name, byte[] bytes, @Nullable Charset override, Predicate<List<String>> isHeader) {
    Encoding encoding = Encoding.of(bytes, override);
    if (!encoding.marked()
        && !encoding.charset().equals(StandardCharsets.UTF_8)
        && !Arrays.equals(encoding.encode(encoding.decode(bytes)), bytes)) {
      // This one keeps every byte, so cells are written back as they came.
      encoding = new Encoding(StandardCharsets.ISO_8859_1, false);
    }
    String text = encoding.decode(bytes).replaceFirst("[\\x00\\x1a]+$", "");
    if (text.startsWith("PK\3\4") || text.indexOf(0) >= 0) {
      throw new UsageException(name + " is a workbook or another binary file. Save it as CSV.");
    }
    Matcher hint = SEPARATOR_HINT.matcher(text);
    boolean hinted = hint.lookingAt();
    String body = hinted ? text.substring(hint.end()) : text;
    char separator = hinted ? hint.group(1).charAt(0) : separatorOf(body, isHeader);
    List<List<String>> rows = new ArrayList<>();
    try {
      parse(body, separator, rows);
    } catch (IOException e) {
      String cause =
          e instanceof JsonProcessingException bad ? bad.getOriginalMessage() : e.toString();
      throw new UsageException(
          name + " is not valid CSV in row " + (rows.size() + 1) + ": " + cause, e);
    }
    String lineEnd = lineEndOf(body);
    boolean quoteAll = body.stripLeading().startsWith("\"");
    return new CsvSheet(
        squared(rows), linesOf(rows, hinted ? 2 : 1), encoding, separator, lineEnd, quoteAll);
  }

  /** The same rows, to be saved in another way. */
  public CsvSheet savedAs(Encoding otherEncoding, char otherSeparator, String otherLineEnd) {
    return new CsvSheet(rows, lines, otherEncoding, otherSeparator, otherLineEnd, quoteAll);
  }

  /** Other rows, saved the same way. */
  public byte[] write(List<List<String>> rows) {
    return encoding.encode(rows.stream().map(this::line).collect(Collectors.joining()));
  }

  /** One row as this file would hold it, with its line end. */
  public String line(List<String> row) {
    return row.stream().map(this::quoted).collect(Collectors.joining("" + separator, "", lineEnd));
  }

  private String quoted(String cell) {
    boolean needed =
        cell.chars().anyMatch(c -> c == separator || c == '"' || c == '\n' || c == '\r');
    return quoteAll || needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  /** The first line end outside quotes: a cell may break its lines in another way. */
  private static String lineEndOf(String text) {
    Matcher end = Pattern.compile("\r\n|\r|\n").matcher(unquoted(text));
    return end.find() ? end.group() : "\n";
  }

  private static char separatorOf(String text, Predicate<List<String>> isHeader) {
    char commonest = separatorOf(text);
    for (String line : text.lines().limit(20).toList()) {
      for (char candidate : Stream.concat(Stream.of(commonest), SEPARATORS.stream()).toList()) {
        if (isHeader.test(List.of(line.replace("\"", "").split(Pattern.quote("" + candidate))))) {
          return candidate;
        }
      }
    }
    return commonest;
  }

  /** The separator that the header has most of. A title may stand above it, and commas below. */
  private static char separatorOf(String text) {
    for (String line : unquoted(text).lines().limit(20).toList()) {
      char best = ',';
      for (char candidate : SEPARATORS) {
        best = count(line, candidate) > count(line, best) ? candidate : best;
      }
      if (count(line, best) > 1) {
        return best;
      }
    }
    String first = unquoted(text).strip().lines().findFirst().orElse("");
    return first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',';
  }

  private static String unquoted(String text) {
    return text.replaceAll("\"[^\"]*\"", "q");
  }

  private static long count(String line, char separator) {
    return line.chars().filter(c -> c == separator).count();
  }

  private static void parse(String text, char separator, List<List<String>> rows)
      throws IOException {
    try (CsvParser parser = new CsvFactory().createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      List<String> row = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.END_ARRAY) {
          rows.add(row);
          row = new ArrayList<>();
        } else if (token.isScalarValue()) {
          row.add(parser.getText());
        }
      }
    }
  }

  /** Counts the blank rows, and the line ends inside cells. */
  private static List<Integer> linesOf(List<List<String>> rows, int first) {
    List<Integer> lines = new ArrayList<>();
    int line = first;
    for (List<String> row : rows) {
      if (!row.stream().allMatch(String::isBlank)) {
        lines.add(line);
      }
      line += (int) (String.join(",", row) + ",").lines().count();
    }
    return lines;
  }

  private static List<List<String>> squared(List<List<String>> rows) {
    int width = 0;
    for (List<String> row : rows) {
      for (int i = width; i < row.size(); i++) {
        width = row.get(i).isBlank() ? width : i + 1;
      }
    }
    List<List<String>> squared = new ArrayList<>();
    for (List<String> row : rows) {
      if (!row.stream().allMatch(String::isBlank)) {
        while (row.size() < width) {
          row.add("");
        }
        squared.add(List.copyOf(row.subList(0, width)));
      }
    }
    return squared;
  }
}
