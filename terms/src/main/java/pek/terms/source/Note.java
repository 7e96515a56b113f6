package pek.terms.source;

/**
 * A second place that explains a diagnostic, such as the macro call that led to it.
 *
 * @param span null for a remark that has no place in a file
 */
public record Note(Span span, String message) {}
