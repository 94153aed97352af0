package rtde.internal.modelfile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table of numbers as spreadsheets and scripts save it. Columns are separated by commas,
 * semicolons, tabs or spaces; with any but the first, numbers may have decimal commas. Titles,
 * blank rows and comments are skipped.
 *
 * @param headings the rows of text above the numbers that have a cell for each column
 * @param rows the rows of numbers, all equally long
 */
record NumberTable(List<Heading> headings, List<Row> rows) {

  /** A row of text, and its line. */
  record Heading(int line, List<String> cells) {}

  /** A row of numbers, and its line. */
  record Row(int line, double[] values) {}

  /** In order of precedence. A space stands for any run of white space. */
  private static final String SEPARATORS = ";\t, ";

  private static final Pattern COMMENT = Pattern.compile("[#!%]|//");
  private static final Pattern COMMENT_MARK = Pattern.compile("^[\\s#!%/]+");

  /** White space, unless a unit in brackets follows and so belongs to the name before it. */
  private static final Pattern SPACES = Pattern.compile("\\s++(?![(\\[])");

  static NumberTable read(TextFile file) {
    List<String> lines = file.text().lines().toList();
    for (int first = 0; first < lines.size(); first++) {
      for (char separator : SEPARATORS.toCharArray()) {
        List<String> cells = data(lines.get(first), separator);
        if (cells.size() > 1 && numbersAmong(cells) == cells.size()) {
          return new NumberTable(
              headings(file, lines.subList(0, first), separator, cells.size()),
              rows(file, lines, first, separator));
        }
      }
    }
    throw file.error(
        file.lastLine(), "there is no row of two or more numbers; give one row for each time.");
  }

  private static List<Heading> headings(
      TextFile file, List<String> lines, char separator, int width) {
    List<Heading> headings = new ArrayList<>();
    int damaged = 0;
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = cells(COMMENT_MARK.matcher(lines.get(i)).replaceFirst(""), separator);
      if (cells.size() == width && numbersAmong(cells) == 0) {
        headings.add(new Heading(i + 1, cells));
      }
      List<String> data = data(lines.get(i), separator);
      if (!data.isEmpty()) {
        damaged = data.size() == width && numbersAmong(data) > 0 ? i + 1 : 0;
      }
    }
    if (damaged > 0) {
      throw file.error(damaged, "the row mixes numbers and text; mend it, or start it with '#'.");
    }
    return headings;
  }

  private static List<Row> rows(TextFile file, List<String> lines, int first, char separator) {
    int width = data(lines.get(first), separator).size();
    List<Row> rows = new ArrayList<>();
    boolean points = false;
    boolean commas = false;
    for (int i = first; i < lines.size(); i++) {
      List<String> cells = data(lines.get(i), separator);
      int line = i + 1;
      if (cells.isEmpty()) {
        continue;
      }
      if (cells.size() != width) {
        String cure =
            line == file.lastLine() && cells.size() < width
                ? "if the file is truncated, copy it again"
                : "fill every column, and use semicolons between numbers with decimal commas";
        throw file.error(
            line, "the row has %d values instead of %d; %s.".formatted(cells.size(), width, cure));
      }
      double[] values = cells.stream().mapToDouble(cell -> number(file, line, cell)).toArray();
      points |= cells.stream().anyMatch(cell -> cell.contains("."));
      commas |= cells.stream().anyMatch(cell -> cell.contains(","));
      if (points && commas) {
        throw file.error(
            line,
            "numbers have both points and commas, so one may group thousands; use one decimal mark"
                + " and no grouping.");
      }
      rows.add(new Row(line, values));
    }
    return rows;
  }

  private static double number(TextFile file, int line, String cell) {
    return Numbers.fortran(cell.replace(',', '.'))
        .orElseThrow(
            () ->
                file.error(
                    line,
                    TextFile.quote(cell)
                        + " is not a number; write it like -0.125, with no unit."));
  }

  private static long numbersAmong(List<String> cells) {
    return cells.stream().filter(c -> Numbers.fortran(c.replace(',', '.')).isPresent()).count();
  }

  private static List<String> data(String line, char separator) {
    return cells(COMMENT.split(line, 2)[0], separator);
  }

  /** The cells without their quotes, and without the empty ones at the end. */
  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    Stream<String> pieces =
        separator == ' ' ? SPACES.splitAsStream(line.strip()) : split(line, separator);
    pieces.map(cell -> cell.replace("\"", "").strip()).forEach(cells::add);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static Stream<String> split(String line, char separator) {
    Stream.Builder<String> pieces = Stream.builder();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (line.charAt(i) == separator && !quoted) {
        pieces.add(line.substring(start, i));
        start = i + 1;
      }
    }
    return pieces.add(line.substring(start)).build();
  }
}
