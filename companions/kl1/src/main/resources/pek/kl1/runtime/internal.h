/* What the parts of the runtime share among themselves. */
#ifndef KL1_INTERNAL_H
#define KL1_INTERNAL_H

#include "kl1.h"

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

enum { KL1_BAD_USAGE = 2, KL1_FAULT = 3 };

/* The settings and counters of this run. Sizes are in cells. */
extern struct kl1_run {
  const struct kl1_program *program;
  size_t heap, memory;
  bool trace, profile, summary;
  const char *stats;
  FILE *stats_stream; /* standard output, if the counts have taken it from the program */
  uint64_t suspensions, collections;
  size_t most_live;
} kl1_run;

KL1_INLINE enum kl1_kind kl1_kind_in(term header) { return (enum kl1_kind)(header >> 4 & 15); }
KL1_INLINE size_t kl1_size_in(term header) { return header >> 8 & KL1_MAX_SIZE; }
KL1_INLINE size_t kl1_arity(term object) { return kl1_size_in(kl1_cells(object)[0]); }
KL1_INLINE bool kl1_is_array(term t) { return kl1_is_vector(t) || kl1_is_string(t); }

/* Whether t is an integer from 0 up to, but not including, the bound. */
KL1_INLINE bool kl1_is_below(term t, size_t bound) {
  return kl1_is_integer(t) && (uint64_t)kl1_value(t) < bound;
}

KL1_INLINE term kl1_deref(term t) {
  while (kl1_is_ref(t) && *(term *)t != t && *(term *)t != KL1_HOOKED) t = *(term *)t;
  return t;
}

KL1_INLINE const struct kl1_predicate *kl1_predicate_of(term goal) {
  return &kl1_run.program->predicates[kl1_name(goal)];
}

/* Makes compiled code return to the scheduler before its next reduction. */
KL1_INLINE void kl1_interrupt(void) { atomic_store_explicit(&kl1.limit, 0, memory_order_relaxed); }

/* heap.c. Nothing moves until the reduction is over, so callers may hold terms while they allocate. */
void *kl1_resize(void *memory, size_t count, size_t size);
term *kl1_allocate(size_t cells);
term kl1_new(enum kl1_kind kind, size_t name, size_t size);
term kl1_cons(term head, term tail);
void kl1_start_heap(void);
void kl1_restore_limit(void);
void kl1_collect_if_full(void);

/* A stack outside the heap: no walk over a term recurses, so any depth is safe. */
struct kl1_stack {
  term *items;
  size_t count, capacity;
};

void kl1_grow(struct kl1_stack *stack);

KL1_INLINE void kl1_push(struct kl1_stack *stack, term t) {
  if (stack->count == stack->capacity) kl1_grow(stack);
  stack->items[stack->count++] = t;
}

KL1_INLINE term kl1_pop(struct kl1_stack *stack) { return stack->items[--stack->count]; }

/* collector.c */
term *kl1_copy_live_data(term *space, size_t capacity);
term kl1_keep(term t);
term kl1_keep_waiting(term suspensions);

/* scheduler.c */
extern volatile sig_atomic_t kl1_pipe_closed;
void kl1_schedule(void);
void kl1_heed_interrupt(void);
void kl1_make_ready(term goal, int64_t priority);
void kl1_keep_ready_goals(void);

/* suspension.c */
extern term kl1_suspensions; /* the newest first, with some that have been woken since */
void kl1_wake(term suspensions);
KL1_INLINE term kl1_waiting_goal(term suspension) { return kl1_cells(suspension)[1]; }

/* terms.c. The arguments of a list cell or structure, or the elements of a vector; else none. */
size_t kl1_parts(term t, const term **parts);

/* atoms.c */
struct kl1_text kl1_atom_text(term atom);

/* arrays.c */
const term *kl1_slots(term vector);
struct kl1_text kl1_string_text(term string);
term kl1_string(const char *bytes, size_t length);
char *kl1_c_string(term string);

/* files.c */
void kl1_check_stream(FILE *stream, const char *verb, const char *name);

/* The kinds of byte in a term's text. */
static inline bool kl1_is_digit(int c) { return c >= '0' && c <= '9'; }
static inline bool kl1_is_small(int c) { return (c >= 'a' && c <= 'z') || c >= 128; }
static inline bool kl1_is_symbol(int c) { return c > 0 && strchr("+-*/\\^<>=~:.?@#&$", c) != NULL; }

static inline bool kl1_is_letter(int c) {
  return kl1_is_small(c) || kl1_is_digit(c) || (c >= 'A' && c <= 'Z') || c == '_';
}

/* writer.c */
const struct kl1_operator *kl1_operator(term atom, size_t arity);
enum { KL1_OPERATORS = 1, KL1_QUOTED = 2, KL1_BRIEF = 4, KL1_ARGUMENT = 8 };
void kl1_write(FILE *out, term t, int style);
void kl1_forget_variables(void);

/* report.c */
_Noreturn void kl1_finish(const char *outcome, int status);
_Noreturn void kl1_stop(int status, const char *format, ...);
_Noreturn void kl1_goal_failed(term goal);
_Noreturn void kl1_unification_failed(term a, term b, size_t predicate, int line);
_Noreturn void kl1_interrupted(term goal); /* [] if there is no goal to name */
bool kl1_report_deadlock(void);

#endif
