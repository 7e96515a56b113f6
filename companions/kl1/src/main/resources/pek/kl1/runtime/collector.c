/* The copying collector. It scans breadth first, so it needs no stack however deep a term is.
 *
 * A variable may be a cell of a list or structure, and be reached before or after what it is part
 * of. Either way its old cell is left pointing to the new one, as if it had been bound to it. */
#include "internal.h"

static term *copy_start, *copy_top;
static size_t copy_capacity;

static bool lies_in(term t, const term *cells, size_t count) {
  return t - (term)cells < count * sizeof(term);
}

static bool is_copy(term t) { return lies_in(t, copy_start, copy_capacity); }

static term *claim(size_t cells) {
  copy_top += cells;
  return copy_top - cells;
}

/* Drops what has been woken, or else a variable that is never bound would collect hooks for ever. */
term kl1_keep_waiting(term suspensions) {
  term kept = KL1_NIL, *end = &kept;
  for (; suspensions != KL1_NIL; suspensions = kl1_tail(suspensions)) {
    if (kl1_waiting_goal(kl1_head(suspensions)) == KL1_NIL) continue;
    term *cell = claim(2);
    cell[0] = kl1_head(suspensions);
    cell[1] = KL1_NIL;
    *end = KL1_LIST(cell);
    end = cell + 1;
  }
  return kept;
}

static term copy_hooked_variable(term *old) {
  term *new = claim(2);
  new[0] = KL1_HOOKED;
  new[1] = kl1_keep_waiting(old[1]);
  return old[0] = (term)new;
}

/* A list cell has no header to mark. It has moved if its halves point to neighbouring new cells. */
static term copy_list_cell(term *old) {
  if (is_copy(old[0]) && kl1_is_ref(old[0]) && old[1] == old[0] + sizeof(term)) {
    return KL1_LIST(old[0]);
  }
  term *new = claim(2);
  for (int i = 0; i < 2; i++) {
    new[i] = old[i];
    old[i] = (term)(new + i);
  }
  return KL1_LIST(new);
}

static term copy_object(term *old) {
  if (kl1_is_object(old[0])) return old[0];
  size_t cells = kl1_size_in(old[0]) + 1;
  bool holds_variables = kl1_kind_in(old[0]) == KL1_STRUCTURE;
  term *new = claim(cells);
  for (size_t i = 0; i < cells; i++) {
    new[i] = old[i];
    if (holds_variables && old[i] == (term)(old + i)) old[i] = (term)(new + i);
  }
  return old[0] = KL1_OBJECT(new);
}

/* The new address of a term. What it contains is copied when the scan gets there. */
term kl1_keep(term t) {
  const struct kl1_program *program = kl1_run.program;
  while (!kl1_is_atomic(t) && !is_copy(t) && !lies_in(t, program->constants, program->constant_count)) {
    if (kl1_is_list(t)) return copy_list_cell((term *)(t - 1));
    if (kl1_is_object(t)) return copy_object(kl1_cells(t));
    term *cell = (term *)t;
    if (*cell == t) return *cell = kl1_variable(claim(1));
    if (*cell == KL1_HOOKED) return copy_hooked_variable(cell);
    t = *cell;
  }
  return t;
}

/* Returns the end of the copy. Every waiting goal is kept, so that a deadlock can name them all. */
term *kl1_copy_live_data(term *space, size_t capacity) {
  copy_start = copy_top = space;
  copy_capacity = capacity;
  kl1_keep_ready_goals();
  kl1_suspensions = kl1_keep_waiting(kl1_suspensions);
  for (term *scan = space; scan < copy_top; scan++) {
    if (!kl1_is_atomic(*scan)) {
      if (*scan != KL1_HOOKED) *scan = kl1_keep(*scan);
    } else if (!kl1_is_integer(*scan) && !kl1_is_atom(*scan) && kl1_kind_in(*scan) >= KL1_BYTES) {
      scan += kl1_size_in(*scan);
    }
  }
  return copy_top;
}
