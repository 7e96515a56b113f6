package pek.assembler.syntax;

import pek.terms.source.Span;

/**
 * One use of a line: a line of a macro has a site for each call.
 *
 * @param order counts the lines as they are assembled, and sorts the errors
 */
public record Site(Span span, Frame frame, long order) {}
