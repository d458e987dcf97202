package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.Tables;
import keyrate.cli.output.Terminal;

/** The outcome of running the command line in this process. */
record Run(int status, String out, String err) {
  /** Runs a line that is split at spaces, followed by any arguments that must stay whole. */
  static Run of(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(
                Pattern.compile(" ").splitAsStream(line), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    int status =
        new Cli(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                file -> out.write("window " + file))
            .execute(args);
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs a line with some text as standard input. What it writes to {@code -} is its output. */
  static Run piped(String input, String line, Object... more) {
    InputStream in = System.in;
    PrintStream out = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
      System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
      Run run = of(line, more);
      return new Run(run.status, run.out + bytes.toString(StandardCharsets.UTF_8), run.err);
    } finally {
      System.setIn(in);
      System.setOut(out);
    }
  }

  /** Runs the real program in a new Java process that has no display. */
  static Run process(Path folder, List<String> javaOptions, Object... args)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    // These processes end before the optimising compiler would have paid for itself.
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "keyrate.Main"));
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
    int status = builder.start().waitFor();
    try (InputStream out = Files.newInputStream(folder.resolve("stdout"))) {
      return new Run(
          status,
          new String(out.readNBytes(1 << 22), StandardCharsets.UTF_8),
          Files.readString(folder.resolve("stderr")));
    }
  }

  /** Asserts that it succeeded and printed nothing on standard error. */
  Run clean() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return this;
  }

  /** Asserts that it succeeded, and said only that one thing in its input is not read. */
  Run cleanButFor(String unread) {
    assertThat(err.lines()).singleElement().asString().contains(unread, "not read");
    assertThat(status).isZero();
    return this;
  }

  /** Asserts that it failed with one line that holds all the given words. */
  void refused(int expectedStatus, String... words) {
    assertThat(err.lines()).hasSize(1);
    assertThat(err).contains(words).doesNotContain("Exception");
    assertThat(status).isEqualTo(expectedStatus);
  }

  List<Map<String, String>> rows() {
    return Tables.parse(out);
  }

  Map<String, String> row() {
    assertThat(rows()).hasSize(1);
    return rows().get(0);
  }
}
