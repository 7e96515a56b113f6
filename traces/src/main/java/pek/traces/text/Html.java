package pek.traces.text;

import pek.terms.source.Markup;
import pek.terms.source.Resources;

/** What the report's page and the viewer's have in common. */
public final class Html {
  private Html() {}

  /** A file under the resources in {@code pek/traces}. */
  public static String resource(String name) {
    return Resources.text(Html.class.getResourceAsStream("/pek/traces/" + name));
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
        + ("<title>" + Markup.escape(title) + "</title>\n")
        + ("<style>\n" + resource("text/page.css") + resource(styleSheet) + "</style>\n")
        + ("</head>\n<body>\n" + body + "</body>\n</html>\n");
  }
}
