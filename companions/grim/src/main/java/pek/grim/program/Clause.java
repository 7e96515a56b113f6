package pek.grim.program;

import pek.grim.graph.Graph;
import pek.terms.source.Span;

/** A definition clause graph. Its first literal is the head. */
public record Clause(Graph graph, Span span) {}
