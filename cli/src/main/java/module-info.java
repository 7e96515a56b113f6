/** The {@code pek} command. */
module pek.cli {
  requires pek.kl1;
  requires pek.traces;
  requires pek.grim;
  requires info.picocli;
  requires org.jline.reader;
}
