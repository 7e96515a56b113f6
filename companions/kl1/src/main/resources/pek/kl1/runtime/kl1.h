/* What compiled KL1 sees of its runtime: terms, the machine, and the paths that stay in line. */
#ifndef KL1_H
#define KL1_H

#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include <math.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __GNUC__
/* A module is one huge function, where a compiler's own limits would stop it from inlining. */
#define KL1_INLINE static inline __attribute__((always_inline, unused))
#define KL1_RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define KL1_INLINE static inline
#define KL1_RARELY(condition) (condition)
#endif

/* Marks the function of one predicate with so many clauses that to optimize it would take minutes. */
#if defined __clang__
#define KL1_HUGE __attribute__((optnone, noinline))
#elif defined __GNUC__
#define KL1_HUGE __attribute__((optimize("Og")))
#else
#define KL1_HUGE
#endif

/* ---- Terms ----
 *
 *   ..00  the address of a cell. A cell that holds its own address is an unbound variable. One that
 *         holds KL1_HOOKED is unbound too, and the next cell lists the goals that wait for it.
 *   ..01  the address of two cells: head and tail
 *   0010  a 60-bit integer
 *   0110  an atom's number
 *   1010  an object's header: name (28 bits), size in cells (28), kind (4)
 *   ..11  the address of an object's header
 */
typedef uintptr_t term;
_Static_assert(sizeof(term) == 8, "the KL1 runtime needs a 64-bit machine");

enum kl1_kind {
  KL1_STRUCTURE,  /* the arguments */
  KL1_VECTOR,     /* one version of an array: see arrays.c */
  KL1_STRING,     /* likewise */
  KL1_SLOTS,      /* a vector's elements */
  KL1_GOAL,       /* the next goal, then the arguments; the name is a predicate's number */
  KL1_SUSPENSION, /* a goal, or [] once it is woken; its priority */
  KL1_MERGER,     /* the end of the output; the number of open inputs */
  KL1_MODULE,     /* no cells; the name is an atom's number */
  KL1_PREDICATE,  /* no cells; the name is a predicate's number */
  KL1_BYTES,      /* a string's elements. From here on, the cells are not terms. */
  KL1_LITERAL,    /* the address of a C string */
  KL1_FLOAT,      /* a double */
  KL1_FILE        /* see files.c */
};

#define KL1_HOOKED ((term)0)
#define KL1_LIST(cells) ((term)(cells) + 1)
#define KL1_OBJECT(cells) ((term)(cells) + 3)
#define KL1_INT(value) ((term)(value) << 4 | 2)
#define KL1_ATOM(number) ((term)(number) << 4 | 6)
#define KL1_HEADER(kind, name, size) ((term)(name) << 36 | (term)(size) << 8 | (term)(kind) << 4 | 10)
#define KL1_FUNCTOR(atom, arity) KL1_HEADER(KL1_STRUCTURE, (atom) >> 4, arity)
#define KL1_MAX_INT (INT64_MAX >> 4)
#define KL1_MAX_SIZE ((1 << 28) - 1)

/* Every program's first two atoms. */
#define KL1_NIL KL1_ATOM(0)
#define KL1_DOT KL1_ATOM(1)

/* The cells of a vector or string among the constants, which is too old to be updated in place. */
#define KL1_CONSTANT_ARRAY(kind, length, elements) \
  KL1_HEADER(kind, 0, 4), KL1_INT(length), elements, KL1_INT(KL1_MAX_INT), KL1_NIL

KL1_INLINE bool kl1_is_ref(term t) { return (t & 3) == 0; }
KL1_INLINE bool kl1_is_bound(term t) { return (t & 3) != 0; }
KL1_INLINE bool kl1_is_list(term t) { return (t & 3) == 1; }
KL1_INLINE bool kl1_is_atomic(term t) { return (t & 3) == 2; }
KL1_INLINE bool kl1_is_object(term t) { return (t & 3) == 3; }
KL1_INLINE bool kl1_is_integer(term t) { return (t & 15) == 2; }
KL1_INLINE bool kl1_is_atom(term t) { return (t & 15) == 6; }

KL1_INLINE int64_t kl1_value(term integer) { return (int64_t)integer >> 4; }
KL1_INLINE term kl1_head(term list) { return ((term *)(list - 1))[0]; }
KL1_INLINE term kl1_tail(term list) { return ((term *)(list - 1))[1]; }

/* An object's cells. Cell 0 is its header. */
KL1_INLINE term *kl1_cells(term object) { return (term *)(object - 3); }

/* The header of an object, and 0 for any other term. */
KL1_INLINE term kl1_header(term t) { return kl1_is_object(t) ? kl1_cells(t)[0] : 0; }
KL1_INLINE size_t kl1_name(term object) { return kl1_cells(object)[0] >> 36; }

KL1_INLINE bool kl1_is(term t, enum kl1_kind kind) {
  return (kl1_header(t) & 255) == KL1_HEADER(kind, 0, 0);
}

KL1_INLINE bool kl1_is_float(term t) { return kl1_is(t, KL1_FLOAT); }
KL1_INLINE bool kl1_is_vector(term t) { return kl1_is(t, KL1_VECTOR); }
KL1_INLINE bool kl1_is_string(term t) { return kl1_is(t, KL1_STRING); }
KL1_INLINE bool kl1_is_module(term t) { return kl1_is(t, KL1_MODULE); }
KL1_INLINE bool kl1_is_predicate(term t) { return kl1_is(t, KL1_PREDICATE); }
KL1_INLINE bool kl1_is_compound(term t) { return kl1_is_list(t) || kl1_is(t, KL1_STRUCTURE); }
KL1_INLINE size_t kl1_length(term array) { return (size_t)kl1_value(kl1_cells(array)[1]); }
KL1_INLINE bool kl1_is_vector_of(term t, size_t n) { return kl1_is_vector(t) && kl1_length(t) == n; }

KL1_INLINE double kl1_real(term number) {
  double value;
  memcpy(&value, kl1_cells(number) + 1, sizeof value);
  return value;
}

/* Makes a cell an unbound variable. */
KL1_INLINE term kl1_variable(term *cell) { return *cell = (term)cell; }

term kl1_float(double value);
term kl1_array(enum kl1_kind kind, size_t length, term elements);
term kl1_item(term array, size_t index);

/* ---- What the compiler says of a program ---- */

struct kl1_text {
  const char *bytes;
  size_t length;
};

struct kl1_operator {
  const char *name, *type;
  int priority;
};

enum kl1_role {
  KL1_WRITTEN,  /* in the program's text */
  KL1_DERIVED,  /* made from part of a clause, or in the library */
  KL1_PASSIVE,  /* in the library, and no deadlock if it waits for ever */
  KL1_GENERATOR /* passive, and also woken when another goal comes to wait with it */
};

struct kl1_predicate {
  void (*code)(void); /* its module's function */
  term module, name;
  size_t arity;
  enum kl1_role role;
  const char *file; /* NULL in the library */
  int line;
  size_t shown;       /* how many arguments messages show; for part of a clause, its owner's arity */
  const char *source; /* for part of a clause: its text, then each argument's name, a line each */
};

struct kl1_program {
  const struct kl1_predicate *predicates; /* number 0 marks the bottom of a goal stack */
  size_t predicate_count, main;
  const struct kl1_text *atoms;
  size_t atom_count;
  const struct kl1_operator *operators;
  size_t operator_count;
  const term *constants;
  size_t constant_count;
  size_t margin; /* the most cells that compiled code takes between two checks of the heap */
  bool traced;
};

int kl1_main(const struct kl1_program *program, int argc, char **argv);

/* ---- The machine ---- */

extern struct kl1_machine {
  /* Compiled code stops when hp passes this. Whatever needs the scheduler sets it to 0. */
  _Atomic uintptr_t limit;
  term *hp;
  term goals; /* the stack of the running priority */
  int64_t priority;
  size_t waits; /* how many unbound variables the goal being tried has met */
  uint64_t reductions;
} kl1;

/* A module's function keeps the busiest of these in locals. */
#define KL1_ENTER() \
  term *hp = kl1.hp, goals = kl1.goals; \
  uint64_t reductions = kl1.reductions; \
  (void)reductions
#define KL1_LEAVE() (kl1.hp = hp, kl1.goals = goals)

/* Begins to try a goal. False if the heap is full or the scheduler has something to do first. */
KL1_INLINE bool kl1_begin(const term *hp) {
  kl1.waits = 0;
  return !KL1_RARELY((uintptr_t)hp > atomic_load_explicit(&kl1.limit, memory_order_relaxed));
}

/* Commits to a clause: the line, the predicate, then the arguments. The count is only written
 * through, so that it is right after a failure and yet no reduction waits to read it. */
#ifdef KL1_TRACE
#define KL1_TRACED true
#define KL1_COMMIT(line, ...) \
  (kl1.reductions = ++reductions, kl1_trace(line, (const term[]){__VA_ARGS__}))
#else
#define KL1_TRACED false
#define KL1_COMMIT(line, ...) (kl1.reductions = ++reductions)
#endif
void kl1_trace(int line, const term *predicate_and_arguments);

/* Completes a goal whose arguments are in place from cells[2] on. */
KL1_INLINE term kl1_goal(term *cells, size_t predicate, size_t arity, term next) {
  cells[0] = KL1_HEADER(KL1_GOAL, predicate, arity + 1);
  cells[1] = next;
  return KL1_OBJECT(cells);
}

/* Takes the goal whose arguments are at kl1.hp + 2. Unless it is ready, it waits or fails. */
void kl1_set_aside(size_t predicate, bool ready);

/* Takes a built-in goal that could not be done in line. */
void kl1_defer(term goal);

/* Schedules a goal at a priority, and returns the running stack. */
term kl1_spawn(term goal, int64_t priority, term goals);

term kl1_demand_slowly(term t);

/* Dereferences. An unbound variable passes no test, and is noted as a reason to wait. */
KL1_INLINE term kl1_demand(term t) {
  if (KL1_RARELY(kl1_is_ref(t))) {
    term value = *(term *)t;
    return KL1_RARELY(kl1_is_ref(value)) ? kl1_demand_slowly(t) : value;
  }
  return t;
}

/* ---- Unification. The predicate and line are for the message if it fails. ---- */

void kl1_unify_slowly(term a, term b, size_t predicate, int line);

KL1_INLINE bool kl1_is_unwatched(term t) { return kl1_is_ref(t) && *(term *)t == t; }

/* Unifies with a value that is known to be no variable. */
KL1_INLINE void kl1_bind(term t, term value, size_t predicate, int line) {
  if (KL1_RARELY(kl1_is_bound(t)) || KL1_RARELY(*(term *)t != t)) {
    kl1_unify_slowly(t, value, predicate, line);
  } else {
    *(term *)t = value;
  }
}

KL1_INLINE void kl1_unify(term a, term b, size_t predicate, int line) {
  if (kl1_is_bound(b) && kl1_is_unwatched(a)) {
    *(term *)a = b;
  } else if (kl1_is_bound(a) && kl1_is_unwatched(b)) {
    *(term *)b = a;
  } else {
    kl1_unify_slowly(a, b, predicate, line);
  }
}

bool kl1_equal_slowly(term a, term b);

/* Unification in a guard, which waits where it would have to bind. */
KL1_INLINE bool kl1_equal(term a, term b) {
  return a == b || (!(kl1_is_atomic(a) && kl1_is_atomic(b)) && kl1_equal_slowly(a, b));
}

/* ---- Arithmetic, which wraps around and is defined for all operands but a zero divisor ---- */

_Noreturn void kl1_arithmetic_error(const char *what, size_t predicate, int line);

KL1_INLINE int64_t kl1_add(int64_t a, int64_t b) { return (int64_t)((uint64_t)a + (uint64_t)b); }
KL1_INLINE int64_t kl1_sub(int64_t a, int64_t b) { return (int64_t)((uint64_t)a - (uint64_t)b); }
KL1_INLINE int64_t kl1_mul(int64_t a, int64_t b) { return (int64_t)((uint64_t)a * (uint64_t)b); }
KL1_INLINE int64_t kl1_and(int64_t a, int64_t b) { return a & b; }
KL1_INLINE int64_t kl1_or(int64_t a, int64_t b) { return a | b; }
KL1_INLINE int64_t kl1_xor(int64_t a, int64_t b) { return a ^ b; }
KL1_INLINE int64_t kl1_min(int64_t a, int64_t b) { return a < b ? a : b; }
KL1_INLINE int64_t kl1_max(int64_t a, int64_t b) { return a > b ? a : b; }
KL1_INLINE int64_t kl1_abs(int64_t a) { return a < 0 ? kl1_sub(0, a) : a; }

KL1_INLINE int64_t kl1_div(int64_t a, int64_t b, size_t predicate, int line) {
  if (b == 0) kl1_arithmetic_error("division by zero", predicate, line);
  return b == -1 ? kl1_sub(0, a) : a / b;
}

KL1_INLINE int64_t kl1_mod(int64_t a, int64_t b, size_t predicate, int line) {
  if (b == 0) kl1_arithmetic_error("division by zero", predicate, line);
  return b == -1 ? 0 : a % b;
}

KL1_INLINE int64_t kl1_shl(int64_t a, int64_t n) {
  return n < 0 ? a >> (n < -63 ? 63 : -n) : n > 63 ? 0 : (int64_t)((uint64_t)a << n);
}

KL1_INLINE int64_t kl1_shr(int64_t a, int64_t n) { return kl1_shl(a, kl1_sub(0, n)); }

KL1_INLINE int64_t kl1_truncate(double x, size_t predicate, int line) {
  if (!(x >= -0x1p59 && x < 0x1p59)) kl1_arithmetic_error("int/1 out of range", predicate, line);
  return (int64_t)x;
}

/* Functions, because C compilers warn of comparisons whose result they can see. */
KL1_INLINE bool kl1_lt(int64_t a, int64_t b) { return a < b; }
KL1_INLINE bool kl1_le(int64_t a, int64_t b) { return a <= b; }
KL1_INLINE bool kl1_eq(int64_t a, int64_t b) { return a == b; }
KL1_INLINE bool kl1_ne(int64_t a, int64_t b) { return a != b; }
KL1_INLINE bool kl1_ge(int64_t a, int64_t b) { return a >= b; }
KL1_INLINE bool kl1_gt(int64_t a, int64_t b) { return a > b; }

/* ---- Built-ins. Each returns false to fail, or to wait if it has demanded a variable. ---- */

/* unify.c */
bool kl1_compare(term a, term b, term *order);
bool kl1_differ(term a, term b);

/* terms.c */
bool kl1_functor(term t, term *name, term *arity);
bool kl1_arg(term index, term t, term *argument);
bool kl1_new_functor(term *t, term name, term arity);
bool kl1_setarg(term index, term t, term argument, term *changed);
bool kl1_swap_arg(term index, term t, term *old, term argument, term *changed);
bool kl1_compose(term name, term vector, term *t);
bool kl1_hash(term t, term *hash);
bool kl1_unbound(term t, term *result);
bool kl1_pending(term terms, term *rest);

/* atoms.c */
bool kl1_make_atom(term string, term *atom);
bool kl1_atom_string(term atom, term *string);
bool kl1_atom_number(term atom, term *number);

/* arrays.c */
bool kl1_new_vector(term contents, term *vector);
bool kl1_new_string(term contents, term *string);
bool kl1_size(term array, term *length);
bool kl1_element_size(term string, term *bits);
bool kl1_string_size(term string, term *length, term *bits);
bool kl1_element(term array, term index, term *element);
bool kl1_set_element(term array, term index, term element, term *changed);
bool kl1_swap_element(term array, term index, term *old, term element, term *changed);
bool kl1_split(term array, term at, term *lower, term *upper);
bool kl1_join(term lower, term upper, term *array);
bool kl1_search_character(term string, term from, term to, term character, term *where);

/* merger.c */
bool kl1_new_merger(term output, term *merger);
bool kl1_merger_send(term merger, term message, size_t predicate, int line);
bool kl1_merger_replace(term merger, term inputs, size_t predicate, int line);

/* code.c */
bool kl1_find_module(term name, term *module);
bool kl1_find_predicate(term module, term name, term arity, term *predicate);
bool kl1_code_name(term code, term *name);
bool kl1_code_arity(term predicate, term *arity);
bool kl1_code_module(term predicate, term *module);
bool kl1_apply(term predicate, term arguments);

/* suspension.c */
bool kl1_wanted(term t);

/* scheduler.c */
bool kl1_current_priority(term *priority);
bool kl1_current_node(term *node, term *nodes);

/* files.c */
bool kl1_standard_file(term number, term *file);
bool kl1_open(term path, term mode, term *file);
bool kl1_close(term file, term *result);
bool kl1_flush(term file, term *result);
bool kl1_put_term(term file, term t, term style);
bool kl1_put_byte(term file, term byte);
bool kl1_put_string(term file, term string, term *count);
bool kl1_get_byte(term file, term *byte);
bool kl1_unget_byte(term file, term byte);
bool kl1_get_string(term file, term most, term *string);
bool kl1_at_end(term file, term *result);
bool kl1_line_count(term file, term *count);
bool kl1_seek(term file, term offset, term whence, term *result);
bool kl1_tell(term file, term *offset);

/* reader.c */
bool kl1_get_term(term file, term *t);

/* report.c */
bool kl1_display(term t);

/* main.c */
bool kl1_arguments(term *strings, term *count);
bool kl1_environment(term name, term *value);
bool kl1_times(term *user, term *system, term *child_user, term *child_system);
bool kl1_exit(term status);

#endif
