/** GRIM, the Graph Reduction Inference Machine of Kataoka, Itoh and others, as a simulator. */
module pek.grim {
  requires transitive pek.terms;
  requires com.fasterxml.jackson.core;

  exports pek.grim;
}
