/* The names of atoms: the program's own, then those that it makes as it runs. */
#include "internal.h"

static struct kl1_text *made_atoms;
static size_t made_count;

/* An open hash table of all atoms, with 0 for a free place. Most programs never need it. */
static term *atom_index;
static size_t index_size;

struct kl1_text kl1_atom_text(term atom) {
  size_t number = atom >> 4, compiled = kl1_run.program->atom_count;
  return number < compiled ? kl1_run.program->atoms[number] : made_atoms[number - compiled];
}

static term *place_of(struct kl1_text name) {
  size_t at = 0;
  for (size_t i = 0; i < name.length; i++) at = at * 131 + (unsigned char)name.bytes[i];
  for (at = at * 0x9e3779b97f4a7c15 >> 32;; at++) {
    term *place = &atom_index[at % index_size];
    if (*place == 0) return place;
    struct kl1_text known = kl1_atom_text(*place);
    if (known.length == name.length && memcmp(known.bytes, name.bytes, name.length) == 0) return place;
  }
}

bool kl1_make_atom(term string, term *atom) {
  if (!kl1_is_string(string)) return false;
  size_t count = kl1_run.program->atom_count + made_count;
  if (count == KL1_MAX_SIZE) kl1_stop(KL1_FAULT, "there cannot be over %d atoms", KL1_MAX_SIZE);
  if (2 * count >= index_size) {
    index_size = 4 * count;
    made_atoms = kl1_resize(made_atoms, index_size / 2, sizeof *made_atoms);
    atom_index = kl1_resize(atom_index, index_size, sizeof(term));
    memset(atom_index, 0, index_size * sizeof(term));
    for (size_t i = 0; i < count; i++) *place_of(kl1_atom_text(KL1_ATOM(i))) = KL1_ATOM(i);
  }
  term *place = place_of(kl1_string_text(string));
  if (*place == 0) {
    made_atoms[made_count++] = (struct kl1_text){kl1_c_string(string), kl1_length(string)};
    *place = KL1_ATOM(count);
  }
  *atom = *place;
  return true;
}

bool kl1_atom_string(term atom, term *string) {
  if (!kl1_is_atom(atom)) return false;
  *string = kl1_string(kl1_atom_text(atom).bytes, kl1_atom_text(atom).length);
  return true;
}

bool kl1_atom_number(term atom, term *number) {
  *number = KL1_INT(atom >> 4);
  return kl1_is_atom(atom);
}
