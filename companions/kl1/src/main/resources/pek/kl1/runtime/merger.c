/* The merger's shared end. Each input has a goal of its own in the library, which appends to the
 * output here, so a message costs the same however many inputs there are. */
#include "internal.h"

enum { OUTPUT_END = 1, OPEN_INPUTS };

bool kl1_new_merger(term output, term *merger) {
  *merger = kl1_new(KL1_MERGER, 0, 2);
  kl1_cells(*merger)[OUTPUT_END] = output;
  kl1_cells(*merger)[OPEN_INPUTS] = KL1_INT(1);
  return true;
}

bool kl1_merger_send(term merger, term message, size_t predicate, int line) {
  term *cell = kl1_allocate(2), end = kl1_cells(merger)[OUTPUT_END];
  cell[0] = message;
  kl1_cells(merger)[OUTPUT_END] = kl1_variable(cell + 1);
  kl1_bind(end, KL1_LIST(cell), predicate, line);
  return true;
}

/* One input becomes so many. The output is closed when none is left. */
bool kl1_merger_replace(term merger, term inputs, size_t predicate, int line) {
  term *cells = kl1_cells(merger);
  cells[OPEN_INPUTS] = KL1_INT(kl1_value(cells[OPEN_INPUTS]) - 1 + kl1_value(inputs));
  if (cells[OPEN_INPUTS] == KL1_INT(0)) kl1_bind(cells[OUTPUT_END], KL1_NIL, predicate, line);
  return true;
}
