/* Walks over two terms at once: unification, equality and the standard order. */
#include "internal.h"

static struct kl1_stack pairs;

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

static int order_texts(struct kl1_text a, struct kl1_text b) {
  int order = memcmp(a.bytes, b.bytes, a.length < b.length ? a.length : b.length);
  return order != 0 ? ORDER(order, 0) : ORDER(a.length, b.length);
}

static int order_atoms(term a, term b) {
  return a == b ? 0 : order_texts(kl1_atom_text(a), kl1_atom_text(b));
}

static int rank(term t) {
  if (kl1_is_object(t)) return 3 + (int)kl1_kind_in(kl1_header(t));
  return kl1_is_integer(t) ? 0 : kl1_is_atom(t) ? 1 : 2;
}

/* Orders two bound terms without looking at their parts. */
static int order_tops(term a, term b) {
  if (rank(a) != rank(b)) return ORDER(rank(a), rank(b));
  if (kl1_is_integer(a)) return ORDER(kl1_value(a), kl1_value(b));
  if (kl1_is_atom(a)) return order_atoms(a, b);
  if (kl1_is_list(a)) return 0;
  switch (kl1_kind_in(kl1_header(a))) {
  case KL1_STRUCTURE:
    if (kl1_arity(a) != kl1_arity(b)) return ORDER(kl1_arity(a), kl1_arity(b));
    return order_atoms(KL1_ATOM(kl1_name(a)), KL1_ATOM(kl1_name(b)));
  case KL1_VECTOR:
    return ORDER(kl1_length(a), kl1_length(b));
  case KL1_STRING:
    return order_texts(kl1_string_text(a), kl1_string_text(b));
  case KL1_FLOAT:
    if (isnan(kl1_real(a)) || isnan(kl1_real(b))) return !!isnan(kl1_real(a)) - !!isnan(kl1_real(b));
    return ORDER(kl1_real(a), kl1_real(b));
  default:
    return ORDER(kl1_name(a), kl1_name(b));
  }
}

static void push_parts(term a, term b) {
  const term *left, *right;
  kl1_heed_interrupt();
  kl1_parts(a, &left);
  for (size_t i = kl1_parts(b, &right); i-- > 0;) {
    kl1_push(&pairs, left[i]);
    kl1_push(&pairs, right[i]);
  }
}

static bool next_pair(term *a, term *b) {
  if (pairs.count == 0) return false;
  *b = kl1_pop(&pairs);
  *a = kl1_pop(&pairs);
  return true;
}

/* Goals are woken even if the value is another variable: that may be what a guard waits for. */
static void assign(term variable, term value) {
  term *cell = (term *)variable;
  if (*cell == KL1_HOOKED) kl1_wake(cell[1]);
  *cell = value;
}

void kl1_unify_slowly(term left, term right, size_t predicate, int line) {
  term a = left, b = right;
  pairs.count = 0;
  do {
    a = kl1_deref(a);
    b = kl1_deref(b);
    if (a == b) continue;
    if (kl1_is_ref(a) && !kl1_is_unwatched(b)) {
      assign(a, b);
    } else if (kl1_is_ref(b)) {
      assign(b, a);
    } else if (order_tops(a, b) == 0) {
      push_parts(a, b);
    } else {
      kl1_unification_failed(left, right, predicate, line);
    }
  } while (next_pair(&a, &b));
}

/* Waits if an unbound variable comes before the first difference. */
bool kl1_compare(term a, term b, term *order) {
  int found = 0;
  pairs.count = 0;
  do {
    if (kl1_deref(a) == kl1_deref(b)) continue;
    a = kl1_demand(a);
    b = kl1_demand(b);
    if (kl1_is_ref(a) || kl1_is_ref(b)) return false;
    found = order_tops(a, b);
    if (found == 0) push_parts(a, b);
  } while (found == 0 && next_pair(&a, &b));
  *order = KL1_INT(found);
  return true;
}

bool kl1_equal_slowly(term a, term b) {
  term order;
  return kl1_compare(a, b, &order) && order == KL1_INT(0);
}

bool kl1_differ(term a, term b) { return a != b && order_tops(a, b) != 0; }
