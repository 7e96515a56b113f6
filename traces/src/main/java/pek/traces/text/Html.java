package pek.traces.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** What the report's page and the viewer's have in common. */
public final class Html {
  private Html() {}

  /** Text that stays text, in an element or in a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A file under the resources in {@code pek/traces}. */
  public static String resource(String name) {
    try (InputStream in = Html.class.getResourceAsStream("/pek/traces/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A whole page, which the browser forbids to fetch anything. */
  public static String page(String title, String styleSheet, String body) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """
        + ("<title>" + escape(title) + "</title>\n")
        + ("<style>\n" + resource("text/page.css") + resource(styleSheet) + "</style>\n")
        + ("</head>\n<body>\n" + body + "</body>\n</html>\n");
  }
}
