package pek.loader.builtins;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.loader.streams.Capture;
import pek.loader.streams.Input;
import pek.loader.streams.Opening;
import pek.loader.streams.Stream;
import pek.loader.streams.Streams;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Opening, choosing, describing and closing streams. */
final class StreamControl {
  private static final String OPTION = "stream_option";

  private static final Set<String> PROPERTIES =
      Set.of(
          "input/0",
          "output/0",
          "file_name/1",
          "mode/1",
          "alias/1",
          "position/1",
          "end_of_stream/1",
          "eof_action/1",
          "reposition/1",
          "type/1");

  private StreamControl() {}

  static Builtin find(String key) {
    return switch (key) {
      case "open/3" -> call -> open(call, List.of());
      case "open/4" -> call -> open(call, Args.options(call, 3, OPTION));
      case "close/1" -> call -> close(call, List.of());
      case "close/2" -> call -> close(call, Args.options(call, 1, "close_option"));
      case "$suspend_stream/2" -> StreamControl::suspend;
      case "$resume_stream/1" -> StreamControl::resume;
      case "current_input/1" -> call -> current(call, streams(call).input(null));
      case "current_output/1" -> call -> current(call, streams(call).output(null));
      case "set_input/1" -> StreamControl::setInput;
      case "set_output/1" -> StreamControl::setOutput;
      case "flush_output/0", "ttyflush/0" -> call -> flush(call, null);
      case "flush_output/1" -> call -> flush(call, call.arg(0));
      case "at_end_of_stream/0" -> call -> streams(call).input(null).peek() == Input.END;
      case "at_end_of_stream/1" -> call -> streams(call).input(call.arg(0)).peek() == Input.END;
      case "set_stream_position/2" -> StreamControl::setPosition;
      case "$stream_properties/3" -> StreamControl::properties;
      case "is_stream/1" -> call -> streams(call).lookUp(call.arg(0)) != null;
      case "line_count/2" -> call -> call.unify(1, new Int(stream(call).lines() + 1));
      case "line_position/2" -> call -> call.unify(1, new Int(stream(call).column()));
      case "character_count/2" -> call -> call.unify(1, new Int(stream(call).characters()));
      case "$open_capture/1" -> call -> call.unify(0, streams(call).add(new Capture()).term());
      case "$captured/2" ->
          call -> stream(call) instanceof Capture kept && call.unify(1, new Atom(kept.text()));
      case "exists_file/1" -> call -> file(call).isFile();
      case "exists_directory/1" -> call -> file(call).isDirectory();
      case "file_exists/1" -> call -> file(call).exists();
      case "delete_file/1" -> StreamControl::delete;
      case "tmp_file/2" ->
          call -> call.unify(1, new Atom(streams(call).temporaryFile(Texts.of(call.arg(0)))));
      default -> null;
    };
  }

  private static Streams streams(Call call) {
    return call.environment().streams();
  }

  private static Stream stream(Call call) {
    return streams(call).find(call.arg(0));
  }

  private static String fileName(Term name) {
    if (name instanceof Var) {
      throw PrologError.instantiation();
    } else if (name instanceof Atom
        || name instanceof Struct cell && cell.isListCell() && cell.arg(0) instanceof Int) {
      return Texts.name(name);
    }
    throw PrologError.domain("source_sink", name);
  }

  private static File file(Call call) {
    return new File(fileName(call.arg(0)));
  }

  private static boolean delete(Call call) {
    if (!file(call).exists()) {
      throw PrologError.existence("file", call.arg(0));
    } else if (!file(call).isFile() || !file(call).delete()) {
      throw PrologError.permission("delete", "file", call.arg(0));
    }
    return true;
  }

  private static boolean open(Call call, List<Struct> options) {
    String file = fileName(call.arg(0));
    String mode = Args.atom(call.arg(1));
    if (!List.of("read", "write", "append").contains(mode)) {
      throw PrologError.domain("io_mode", call.arg(1));
    }
    Args.unbound(call, 2);
    boolean binary = false;
    boolean latin1 = false;
    boolean seekable = !mode.equals("append") && (file(call).isFile() || !file(call).exists());
    boolean reposition = seekable;
    String eofAction = "eof_code";
    List<String> aliases = new ArrayList<>();
    for (Struct option : options) {
      boolean refused = false;
      switch (option.name()) {
        case "type" -> binary = Args.choice(option, OPTION, "text", "binary").equals("binary");
        case "eof_action" -> eofAction = Args.choice(option, OPTION, "error", "eof_code", "reset");
        case "encoding" ->
            latin1 =
                List.of("iso_latin_1", "octet")
                    .contains(
                        Args.choice(
                            option, OPTION, "utf8", "text", "ascii", "iso_latin_1", "octet"));
        case "reposition" -> {
          reposition = Args.isTrue(option, OPTION);
          refused = reposition && !seekable;
        }
        case "alias" -> {
          aliases.add(Args.choice(option, OPTION));
          refused = streams(call).lookUp(option.arg(0)) != null;
        }
        default -> throw PrologError.domain(OPTION, option);
      }
      if (refused) {
        throw PrologError.permission("open", "source_sink", option);
      }
    }
    if (mode.equals("read") && file(call).isFile()) {
      call.environment().reading(file(call).toPath());
    }
    Stream stream =
        streams(call).open(new Opening(file, mode, binary, eofAction, reposition, latin1));
    for (String alias : aliases) {
      streams(call).alias(alias, stream);
    }
    return call.unify(2, stream.term());
  }

  private static boolean close(Call call, List<Struct> options) {
    boolean force = false;
    for (Struct option : options) {
      if (!option.name().equals("force")) {
        throw PrologError.domain("close_option", option);
      }
      force = Args.isTrue(option, "close_option");
    }
    streams(call).close(stream(call), force);
    return true;
  }

  private static boolean suspend(Call call) {
    streams(call).suspensions().keep(stream(call));
    return call.unify(1, stream(call).term());
  }

  private static boolean resume(Call call) {
    streams(call).suspensions().resume(call.arg(0));
    return true;
  }

  private static boolean current(Call call, Stream stream) {
    if (!Args.isVar(call, 0) && !Streams.isStreamTerm(call.arg(0))) {
      throw PrologError.domain("stream", call.arg(0));
    }
    return call.unify(0, stream.term());
  }

  private static boolean setInput(Call call) {
    streams(call).setInput(streams(call).input(call.arg(0)));
    return true;
  }

  private static boolean setOutput(Call call) {
    streams(call).setOutput(streams(call).output(call.arg(0)));
    return true;
  }

  private static boolean flush(Call call, Term name) {
    streams(call).output(name).flush();
    return true;
  }

  private static boolean setPosition(Call call) {
    Term position = call.arg(1);
    if (position instanceof Var) {
      throw PrologError.instantiation();
    }
    Stream stream = stream(call);
    long[] numbers = new long[4];
    for (int i = 0; i < numbers.length; i++) {
      if (!(position instanceof Struct parts
          && parts.is("$stream_position", numbers.length)
          && parts.arg(i) instanceof Int number
          && number.value() >= 0)) {
        throw PrologError.domain("stream_position", position);
      }
      numbers[i] = number.value();
    }
    if (!stream.opening().reposition()) {
      throw PrologError.permission("reposition", "stream", call.arg(0));
    }
    stream.reposition(numbers);
    return true;
  }

  /** '$stream_properties'(Stream, Property, Pairs): the pairs that the first two may match. */
  private static boolean properties(Call call) {
    Term name = call.arg(0);
    if (!(name instanceof Var
        || Streams.isStreamTerm(name)
        || streams(call).lookUp(name) != null)) {
      throw PrologError.domain("stream", name);
    }
    Indicator wanted = Indicator.of(call.arg(1)).orElse(null);
    if (!Args.isVar(call, 1) && !PROPERTIES.contains(String.valueOf(wanted))) {
      throw PrologError.domain("stream_property", call.arg(1));
    }
    List<Term> pairs = new ArrayList<>();
    for (Stream stream : name instanceof Var ? streams(call).all() : List.of(stream(call))) {
      for (Term property : propertiesOf(stream, streams(call), wanted)) {
        if (wanted == null || wanted.equals(Indicator.of(property).orElseThrow())) {
          pairs.add(Struct.of("-", name instanceof Var ? stream.term() : name, property));
        }
      }
    }
    return call.unify(2, Terms.list(pairs));
  }

  private static List<Term> propertiesOf(Stream stream, Streams streams, Indicator wanted) {
    Opening opening = stream.opening();
    List<Term> all = new ArrayList<>();
    if (opening.file() != null) {
      all.add(property("file_name", opening.file()));
    }
    all.add(property("mode", opening.mode()));
    all.add(new Atom(stream instanceof Input ? "input" : "output"));
    for (Map.Entry<String, Stream> alias : streams.aliases().entrySet()) {
      if (alias.getValue() == stream) {
        all.add(property("alias", alias.getKey()));
      }
    }
    all.add(property("type", opening.binary() ? "binary" : "text"));
    all.add(property("reposition", String.valueOf(opening.reposition())));
    all.add(property("eof_action", opening.eofAction()));
    if (opening.reposition() && (wanted == null || wanted.name().equals("position"))) {
      all.add(Struct.of("position", stream.position()));
    }
    if (stream instanceof Input in && (wanted == null || wanted.name().equals("end_of_stream"))) {
      // Looking ahead in anything but a plain file could wait for ever.
      boolean atEnd = opening.file() != null && new File(opening.file()).isFile() && in.peek() < 0;
      all.add(property("end_of_stream", in.isPastEnd() ? "past" : atEnd ? "at" : "not"));
    }
    return all;
  }

  private static Term property(String name, String value) {
    return Struct.of(name, new Atom(value));
  }
}
