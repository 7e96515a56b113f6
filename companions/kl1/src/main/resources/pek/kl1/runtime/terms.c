/* Built-ins that take terms apart and put them together. */
#include "internal.h"

size_t kl1_parts(term t, const term **parts) {
  *parts = NULL;
  if (kl1_is_list(t)) {
    *parts = (term *)(t - 1);
    return 2;
  }
  if (kl1_is(t, KL1_STRUCTURE)) {
    *parts = kl1_cells(t) + 1;
    return kl1_arity(t);
  }
  if (!kl1_is_vector(t)) return 0;
  *parts = kl1_slots(t);
  return kl1_length(t);
}

/* Makes a list cell or structure, and returns its arguments for the caller to fill. */
static term *new_compound(term name, size_t arity, term *t) {
  if (name == KL1_DOT && arity == 2) {
    term *cells = kl1_allocate(2);
    *t = KL1_LIST(cells);
    return cells;
  }
  *t = kl1_new(KL1_STRUCTURE, name >> 4, arity);
  return kl1_cells(*t) + 1;
}

bool kl1_functor(term t, term *name, term *arity) {
  *name = kl1_is_list(t) ? KL1_DOT : kl1_is_compound(t) ? KL1_ATOM(kl1_name(t)) : t;
  *arity = KL1_INT(kl1_is_list(t) ? 2 : kl1_is_compound(t) ? kl1_arity(t) : 0);
  return true;
}

bool kl1_arg(term index, term t, term *argument) {
  const term *parts;
  if (!kl1_is_compound(t) || index == KL1_INT(0)) return false;
  if (!kl1_is_below(index, kl1_parts(t, &parts) + 1)) return false;
  *argument = parts[kl1_value(index) - 1];
  return true;
}

bool kl1_new_functor(term *t, term name, term arity) {
  *t = name;
  if (arity == KL1_INT(0)) return !kl1_is_compound(name);
  if (!kl1_is_atom(name) || !kl1_is_below(arity, KL1_MAX_INT)) return false;
  term *parts = new_compound(name, (size_t)kl1_value(arity), t);
  for (int64_t i = 0; i < kl1_value(arity); i++) parts[i] = KL1_INT(0);
  return true;
}

bool kl1_swap_arg(term index, term t, term *old, term argument, term *changed) {
  if (!kl1_arg(index, t, old)) return false;
  const term *parts;
  size_t arity = kl1_parts(t, &parts);
  term *copy = new_compound(kl1_is_list(t) ? KL1_DOT : KL1_ATOM(kl1_name(t)), arity, changed);
  for (size_t i = 0; i < arity; i++) copy[i] = KL1_INT(i + 1) == index ? argument : parts[i];
  return true;
}

bool kl1_setarg(term index, term t, term argument, term *changed) {
  term old;
  return kl1_swap_arg(index, t, &old, argument, changed);
}

bool kl1_compose(term name, term vector, term *t) {
  size_t arity = kl1_length(vector);
  if (arity == 0) return kl1_new_functor(t, name, KL1_INT(0));
  if (!kl1_is_atom(name)) return false;
  memcpy(new_compound(name, arity, t), kl1_slots(vector), arity * sizeof(term));
  return true;
}

static struct kl1_stack unvisited;

static void visit_parts(term t) {
  const term *parts;
  kl1_heed_interrupt();
  for (size_t i = kl1_parts(t, &parts); i-- > 0;) kl1_push(&unvisited, parts[i]);
}

static uint64_t mix(uint64_t hash, uint64_t value) { return (hash ^ value) * 0x100000001b3; }

bool kl1_hash(term t, term *hash) {
  uint64_t sum = 0;
  unvisited.count = 0;
  kl1_push(&unvisited, t);
  while (unvisited.count > 0) {
    t = kl1_demand(kl1_pop(&unvisited));
    if (kl1_is_ref(t)) return false;
    sum = mix(sum, kl1_is_atomic(t) ? t : kl1_header(t));
    struct kl1_text text = kl1_is_string(t) ? kl1_string_text(t) : (struct kl1_text){"", 0};
    for (size_t i = 0; i < text.length; i++) sum = mix(sum, (unsigned char)text.bytes[i]);
    visit_parts(t);
  }
  *hash = KL1_INT((sum ^ sum >> 32) * 0x9e3779b97f4a7c15 >> 37);
  return true;
}

/* {Term} if it is bound, and otherwise {High, Low, Variable} with the halves of its address. */
bool kl1_unbound(term t, term *result) {
  t = kl1_deref(t);
  const term cells[] = {KL1_INT(t >> 32), KL1_INT(t & 0xffffffff), t};
  size_t length = kl1_is_ref(t) ? 3 : 1;
  term slots = kl1_new(KL1_SLOTS, 0, length);
  memcpy(kl1_cells(slots) + 1, cells + 3 - length, length * sizeof(term));
  *result = kl1_array(KL1_VECTOR, length, slots);
  return true;
}

/* Gives [] if a list's terms are ground. Otherwise it gives their first variable, followed by what
 * has not been looked at, so that waiting for a term as it grows takes linear time in all. */
bool kl1_pending(term terms, term *rest) {
  unvisited.count = 0;
  for (*rest = terms; *rest != KL1_NIL;) {
    kl1_push(&unvisited, kl1_head(*rest));
    *rest = kl1_deref(kl1_tail(*rest));
    while (unvisited.count > 0) {
      term t = kl1_deref(kl1_pop(&unvisited));
      if (kl1_is_ref(t)) {
        for (size_t i = 0; i < unvisited.count; i++) *rest = kl1_cons(unvisited.items[i], *rest);
        *rest = kl1_cons(t, *rest);
        return true;
      }
      visit_parts(t);
    }
  }
  return true;
}
