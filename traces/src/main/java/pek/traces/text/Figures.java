package pek.traces.text;

/** Numbers as text, the same in every locale, and without the slow start of a formatter. */
public final class Figures {
  private Figures() {}

  /** A part's share of a whole; 0 of nothing. */
  public static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }

  /** The same as text, to a tenth of a percent. */
  public static String share(long part, long whole) {
    return decimal(percent(part, whole), 1) + "%";
  }

  /** A count with commas between its thousands. */
  public static String grouped(long count) {
    StringBuilder digits = new StringBuilder().append(count);
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A count and its noun, in the plural if need be. */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A number rounded to so many places, with no minus sign on a zero. */
  public static String decimal(double value, int places) {
    long scaled = Math.round(Math.abs(value) * Math.pow(10, places));
    StringBuilder text = new StringBuilder().append(scaled);
    if (places > 0) {
      text.insert(0, "0".repeat(Math.max(0, places + 1 - text.length())));
      text.insert(text.length() - places, '.');
    }
    return (value < 0 && scaled != 0 ? "-" : "") + text;
  }

  /** A time in the unit that suits it. */
  public static String time(long ns) {
    if (ns < 10_000) {
      return grouped(ns) + " ns";
    }
    return ns < 999_999_500 ? decimal(ns / 1e6, 3) + " ms" : decimal(ns / 1e9, 3) + " s";
  }
}
