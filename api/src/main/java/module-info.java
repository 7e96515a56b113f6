/** The Java API: the one package that pek supports for other programs. */
module pek.api {
  requires pek.traces;

  exports pek.api;
}
