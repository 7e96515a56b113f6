/* Modules and predicates as data. */
#include "internal.h"

bool kl1_find_module(term name, term *module) {
  for (size_t i = 1; i < kl1_run.program->predicate_count; i++) {
    if (kl1_run.program->predicates[i].module == name) {
      *module = kl1_new(KL1_MODULE, name >> 4, 0);
      return true;
    }
  }
  return false;
}

bool kl1_find_predicate(term module, term name, term arity, term *predicate) {
  if (kl1_is_module(module)) module = KL1_ATOM(kl1_name(module));
  for (size_t i = 1; i < kl1_run.program->predicate_count; i++) {
    const struct kl1_predicate *p = &kl1_run.program->predicates[i];
    if (p->role == KL1_WRITTEN && p->module == module && p->name == name && KL1_INT(p->arity) == arity) {
      *predicate = kl1_new(KL1_PREDICATE, i, 0);
      return true;
    }
  }
  return false;
}

bool kl1_code_name(term code, term *name) {
  if (!kl1_is_module(code) && !kl1_is_predicate(code)) return false;
  *name = kl1_is_module(code) ? KL1_ATOM(kl1_name(code)) : kl1_predicate_of(code)->name;
  return true;
}

bool kl1_code_arity(term predicate, term *arity) {
  if (!kl1_is_predicate(predicate)) return false;
  *arity = KL1_INT(kl1_predicate_of(predicate)->arity);
  return true;
}

bool kl1_code_module(term predicate, term *module) {
  return kl1_is_predicate(predicate) && kl1_find_module(kl1_predicate_of(predicate)->module, module);
}

bool kl1_apply(term predicate, term arguments) {
  if (!kl1_is_predicate(predicate)) return false;
  size_t arity = kl1_predicate_of(predicate)->arity;
  if (!kl1_is_vector_of(arguments, arity)) return false;
  term *cells = kl1_allocate(arity + 2);
  memcpy(cells + 2, kl1_slots(arguments), arity * sizeof(term));
  kl1_make_ready(kl1_goal(cells, kl1_name(predicate), arity, KL1_NIL), kl1.priority);
  return true;
}
