/** What observes a run: traces, reports and the viewer. */
@SuppressWarnings("module") // The modules named here are compiled after this one.
module pek.traces {
  requires transitive pek.loader;
  requires com.fasterxml.jackson.core;

  exports pek.traces to
      pek.cli;
  exports pek.traces.cam to
      pek.cli;
  exports pek.traces.json to
      pek.cli;
  exports pek.traces.report to
      pek.api,
      pek.cli;
  exports pek.traces.text to
      pek.cli;
  exports pek.traces.viewer to
      pek.cli;
}
