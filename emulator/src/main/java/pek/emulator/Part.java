package pek.emulator;

import org.objectweb.asm.Type;

/** An object that translated code holds as a constant, in a static final field of this name. */
enum Part {
  REGISTERS(long[].class),
  PASSES(long[].class),
  ALU(Alu.class),
  CLOCK(Clock.class),
  SEQUENCER(Sequencer.class),
  COMMON(CommonMemory.class),
  PORT1(CommonMemory.Port.class),
  PORT2(CommonMemory.Port.class),
  GLOBAL(GlobalStack.class),
  TRAIL(TrailStack.class),
  PROCESS(ProcessMemory.class),
  STACK(HardwareStack.class),
  CX_STACK(HardwareStack.class),
  MATCHER(MatchingCircuit.class);

  final String internalName;
  final String descriptor;

  Part(Class<?> type) {
    internalName = Type.getInternalName(type);
    descriptor = Type.getDescriptor(type);
  }

  Object of(Machine machine, long[] passes) {
    return switch (this) {
      case REGISTERS -> machine.registers.words;
      case PASSES -> passes;
      case ALU -> machine.alu;
      case CLOCK -> machine.clock;
      case SEQUENCER -> machine.sequencer;
      case COMMON -> machine.commonMemory;
      case PORT1 -> machine.commonMemory.port1;
      case PORT2 -> machine.commonMemory.port2;
      case GLOBAL -> machine.globalStack;
      case TRAIL -> machine.trail;
      case PROCESS -> machine.processMemory;
      case STACK -> machine.hardwareStack;
      case CX_STACK -> machine.socket.stack;
      case MATCHER -> machine.matcher;
    };
  }
}
