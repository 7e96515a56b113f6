/** The {@code pek} command. */
module pek.cli {
  requires pek.traces;
  requires info.picocli;
}
