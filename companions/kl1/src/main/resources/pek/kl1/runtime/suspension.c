/* Goals that wait. All the variables that a goal waits for share one suspension record, and the
 * first to be bound takes the goal out of it, so the goal is woken once. */
#include "internal.h"

term kl1_suspensions = KL1_NIL;

/* The variables that the goal being tried has demanded. Compiled code resets kl1.waits. */
static struct kl1_stack reasons;

term kl1_demand_slowly(term t) {
  t = kl1_deref(t);
  if (kl1_is_ref(t) && (kl1.waits == 0 || reasons.items[kl1.waits - 1] != t)) {
    reasons.count = kl1.waits++;
    kl1_push(&reasons, t);
  }
  return t;
}

static bool is_generator(term suspension) {
  term goal = kl1_waiting_goal(suspension);
  return goal != KL1_NIL && kl1_predicate_of(goal)->role == KL1_GENERATOR;
}

/* A generator's guard: whether a term is bound or waited for. If not, the generator waits. */
bool kl1_wanted(term t) {
  t = kl1_demand(t);
  if (kl1_is_bound(t)) return true;
  for (term rest = kl1_is_unwatched(t) ? KL1_NIL : ((term *)t)[1]; rest != KL1_NIL; rest = kl1_tail(rest)) {
    if (kl1_waiting_goal(kl1_head(rest)) != KL1_NIL) return true;
  }
  return false;
}

static void hook(term variable, term suspension) {
  term *cell = (term *)kl1_deref(variable);
  if (*cell != KL1_HOOKED) {
    term *hooked = kl1_allocate(2);
    hooked[0] = KL1_HOOKED;
    hooked[1] = KL1_NIL;
    *cell = (term)hooked;
    cell = hooked;
  } else if (cell[1] != KL1_NIL && is_generator(kl1_head(cell[1]))) {
    kl1_wake(cell[1]);
  }
  cell[1] = kl1_cons(suspension, cell[1]);
}

static void suspend(term goal) {
  term suspension = kl1_new(KL1_SUSPENSION, 0, 2);
  kl1_cells(suspension)[1] = goal;
  kl1_cells(suspension)[2] = KL1_INT(kl1.priority);
  for (size_t i = 0; i < kl1.waits; i++) hook(reasons.items[i], suspension);
  kl1_suspensions = kl1_cons(suspension, kl1_suspensions);
  kl1_run.suspensions++;
}

void kl1_set_aside(size_t predicate, bool ready) {
  size_t arity = kl1_run.program->predicates[predicate].arity;
  term goal = kl1_goal(kl1.hp, predicate, arity, ready ? kl1.goals : KL1_NIL);
  kl1.hp += arity + 2;
  if (ready) {
    kl1.goals = goal;
  } else {
    kl1_defer(goal);
  }
}

void kl1_defer(term goal) {
  if (kl1.waits == 0) kl1_goal_failed(goal);
  suspend(goal);
}

/* Wakes the goals of a variable that has been bound, in the order in which they came to wait. */
void kl1_wake(term suspensions) {
  static struct kl1_stack oldest_on_top;
  for (; suspensions != KL1_NIL; suspensions = kl1_tail(suspensions)) {
    kl1_push(&oldest_on_top, kl1_head(suspensions));
  }
  while (oldest_on_top.count > 0) {
    term *cells = kl1_cells(kl1_pop(&oldest_on_top));
    if (cells[1] != KL1_NIL) kl1_make_ready(cells[1], kl1_value(cells[2]));
    cells[1] = KL1_NIL;
  }
}
