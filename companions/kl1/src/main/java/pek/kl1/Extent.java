package pek.kl1;

import java.util.ArrayDeque;
import java.util.Deque;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.source.SourceException;

/**
 * How large a term of the source is, with its named constants written out. The C for a term grows
 * faster than its depth, and constants that use one another can double its size at each line.
 *
 * @param depth not counting the rest of a list or of a conjunction
 */
record Extent(int subterms, int depth) {
  private static final int MOST_SUBTERMS = 1_000_000;
  private static final int DEEPEST = 1000;

  /** Matching a pattern takes time to compile that grows with the square of its size. */
  private static final int LARGEST_PATTERN = 10_000;

  private record Part(Term term, int depth) {}

  /** Throws a {@link SourceException} if a head or a guard is past its limit. */
  static void checkPattern(Term term, Literals literals) {
    if (check(term, literals).subterms > LARGEST_PATTERN) {
      throw new SourceException(
          literals.read().spanOf(term),
          "a head or a guard has more than " + LARGEST_PATTERN + " subterms");
    }
  }

  /** Measures a term, or throws a {@link SourceException} if it is past a limit. */
  static Extent check(Term term, Literals literals) {
    int subterms = 0;
    int depth = 0;
    Deque<Part> parts = new ArrayDeque<>();
    for (Part part = new Part(term, 0); part != null; part = parts.poll()) {
      Literals.Constant constant = literals.constantNamedBy(part.term);
      subterms += constant == null ? 1 : constant.extent().subterms;
      depth = Math.max(depth, part.depth + (constant == null ? 0 : constant.extent().depth));
      if (depth > DEEPEST || subterms > MOST_SUBTERMS) {
        throw new SourceException(
            literals.read().spanOf(part.term),
            depth > DEEPEST
                ? "terms are nested more than " + DEEPEST + " deep"
                : "the clause or constant has more than " + MOST_SUBTERMS + " subterms");
      }
      if (part.term instanceof Struct struct) {
        boolean chain = struct.isListCell() || struct.is(",", 2);
        for (int i = struct.args().size() - 1; i >= 0; i--) {
          parts.push(new Part(struct.arg(i), chain && i == 1 ? part.depth : part.depth + 1));
        }
      }
    }
    return new Extent(subterms, depth);
  }
}
