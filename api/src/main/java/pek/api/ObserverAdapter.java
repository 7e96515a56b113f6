package pek.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.disassembly.Disassembler;
import pek.loader.RunObserver;
import pek.loader.Session;
import pek.microcode.Image;
import pek.microcode.Microword;

/** Turns the emulator's reused step into values for a {@link StepObserver}. */
final class ObserverAdapter implements RunObserver {
  private final StepObserver observer;
  private final Session session;
  private final Map<Microword, String> texts = new HashMap<>();
  private Image image;
  private Disassembler disassembler;

  ObserverAdapter(StepObserver observer, Session session) {
    this.observer = observer;
    this.session = session;
  }

  @Override
  public void step(pek.emulator.Step step) {
    if (image != session.image()) {
      image = session.image();
      disassembler = new Disassembler(image);
      texts.clear();
    }
    String assembly = texts.computeIfAbsent(step.word(), disassembler::word);
    observer.step(new Step(step, assembly, session.machine().model()));
  }

  @Override
  public void host(String request, List<pek.emulator.Write> writes) {
    observer.hostCall(request);
  }
}
