package pek.grim;

import pek.terms.source.Span;

/** A definition clause graph. Its first literal is the head. */
record Clause(Graph graph, Span span) {}
