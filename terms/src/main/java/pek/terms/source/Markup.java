package pek.terms.source;

/** Keeps users' text from being taken for HTML or SVG. */
public final class Markup {
  private Markup() {}

  /** Text that stays text, in an element or in a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
