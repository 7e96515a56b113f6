package pek.loader;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.Int;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.TermWriter;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * Goals with their outcomes, from the files in {@code cases/}, and the harness that runs them.
 *
 * <p>A case is a line {@code Goal ==> Outcome}. The outcome is the answers, separated by {@code ;}
 * and without the variables that are unbound or start with {@code _}, or else {@code throws} and an
 * error's first argument. Where the oracle differs by design, a line {@code but Outcome % reason}
 * follows. An outcome of {@code ?} there keeps the case from the oracle.
 */
record Cases(List<Case> all, Path directory) {
  record Case(String place, String goal, String expected, String byOracle) {}

  static Cases read(Path directory, String... topics) {
    List<Case> all = new ArrayList<>();
    for (String topic : topics) {
      List<String> lines = resource(topic + ".txt").lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i).strip();
        if (line.startsWith("but ")) {
          Case last = all.remove(all.size() - 1);
          String outcome = line.substring("but ".length(), line.lastIndexOf(" % "));
          all.add(new Case(last.place, last.goal, last.expected, outcome));
        } else if (!line.isEmpty() && !line.startsWith("%")) {
          String[] parts = line.split(" ==> ");
          all.add(new Case(topic + ".txt:" + (i + 1), parts[0], parts[1], parts[1]));
        }
      }
    }
    return new Cases(all, directory);
  }

  private static String resource(String name) {
    try (InputStream in = Cases.class.getResourceAsStream("cases/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String harness() {
    return resource("harness.pl") + "scratch(" + file("scratch") + ").\n";
  }

  private Atom file(String name) {
    return new Atom(directory.resolve(name).toString());
  }

  private static String head(int number, Case one) {
    List<String> named = new ArrayList<>();
    for (String name :
        TermReader.parse(one.place, one.goal, Operators.standard()).variables().keySet()) {
      if (!name.startsWith("_")) {
        named.add("'" + name + "' = " + name);
      }
    }
    return "case(" + number + ", " + named + ")";
  }

  /** A program whose {@code main} runs the goals as the bodies of clauses. */
  String asClauses() {
    StringBuilder program = new StringBuilder(harness());
    program.append("main :- between(1, " + all.size() + ", N), try(N, Vs, case(N, Vs)), fail.\n");
    for (int i = 0; i < all.size(); i++) {
      program.append(head(i + 1, all.get(i)) + " :- " + all.get(i).goal + " .\n");
    }
    return program.toString();
  }

  /** A program whose {@code main} reads the goals from a file and calls them. */
  String asData(boolean forOracle) throws IOException {
    StringBuilder data = new StringBuilder();
    for (int i = 0; i < all.size(); i++) {
      if (!forOracle || !all.get(i).byOracle.equals("?")) {
        data.append(head(i + 1, all.get(i)) + " :- " + all.get(i).goal + " .\n");
      }
    }
    Files.writeString(directory.resolve("goals"), data);
    return harness() + "main :- try_file(" + file("goals") + ").\n";
  }

  /** A line for each case whose outcome in the harness's output is not the expected one. */
  List<String> mismatches(String output, boolean byOracle) {
    Map<Integer, String> outcomes = new HashMap<>();
    for (String line : output.lines().filter(l -> l.startsWith("outcome(")).toList()) {
      Struct outcome =
          (Struct) TermReader.parse("output", line, Operators.standard(), DoubleQuotes.ATOM).term();
      outcomes.put((int) ((Int) outcome.arg(0)).value(), describe(outcome.arg(1)));
    }
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Case one = all.get(i);
      String found = outcomes.getOrDefault(i + 1, "?");
      if (!found.equals(byOracle ? one.byOracle : one.expected)) {
        wrong.add("\n" + one.place + ": " + one.goal + " ==> " + found);
      }
    }
    return wrong;
  }

  private static String describe(Term outcome) {
    if (outcome instanceof Struct thrown && thrown.is("throws", 1)) {
      return "throws " + writer().text(thrown.arg(0));
    }
    List<String> answers = new ArrayList<>();
    for (Term answer : Terms.elements(outcome).orElseThrow()) {
      TermWriter writer = writer().priority(699);
      List<String> bindings = new ArrayList<>();
      for (Term binding : Terms.elements(answer).orElseThrow()) {
        if (binding instanceof Struct pair && !(pair.arg(1) instanceof Var)) {
          bindings.add(((Atom) pair.arg(0)).name() + " = " + writer.text(pair.arg(1)));
        }
      }
      answers.add(bindings.isEmpty() ? "true" : String.join(", ", bindings));
    }
    return answers.isEmpty() ? "false" : String.join(" ; ", answers);
  }

  /** Calls the variables _A, _B and so on. */
  private static TermWriter writer() {
    Map<Var, String> names = new HashMap<>();
    return TermWriter.writeq(Operators.standard())
        .numberVars(false)
        .variableNames(v -> names.computeIfAbsent(v, u -> "_" + (char) ('A' + names.size())));
  }
}
