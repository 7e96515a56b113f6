/* Vectors and strings. An update takes constant time, and the old version stays valid.
 *
 * The newest version owns the elements and is updated in place. The version before it becomes a
 * note of the difference, and gets a copy of its own if it is ever used again. After as many updates
 * as there are elements they are copied anyway, which bounds what an old version keeps alive.
 *
 * No variable lives in a vector's slots, since they change: they only point to variables. */
#include "internal.h"

/* The cells of a version. An old one has a negative AGE, which is -1 - the index that differs. */
enum { LENGTH = 1, ELEMENTS, AGE, OLD_ELEMENT, NEWER = ELEMENTS };

static enum kl1_kind kind_of(term array) { return kl1_kind_in(kl1_cells(array)[0]); }
static size_t width_of(enum kl1_kind kind) { return kind == KL1_STRING ? 1 : sizeof(term); }
static int64_t age_of(term array) { return kl1_value(kl1_cells(array)[AGE]); }

term kl1_array(enum kl1_kind kind, size_t length, term elements) {
  term array = kl1_new(kind, 0, 4), *cells = kl1_cells(array);
  cells[LENGTH] = KL1_INT(length);
  cells[ELEMENTS] = elements;
  cells[AGE] = KL1_INT(0);
  cells[OLD_ELEMENT] = KL1_NIL;
  return array;
}

static term new_array(enum kl1_kind kind, size_t length) {
  if (kind == KL1_VECTOR) return kl1_array(kind, length, kl1_new(KL1_SLOTS, 0, length));
  size_t cells = length / sizeof(term) + 1;
  term bytes = kl1_new(KL1_BYTES, 0, cells);
  kl1_cells(bytes)[cells] = 0;
  return kl1_array(kind, length, bytes);
}

/* The elements of a version that owns some. */
static char *storage(term array) {
  term elements = kl1_cells(array)[ELEMENTS], *first = kl1_cells(elements) + 1;
  return kl1_is(elements, KL1_LITERAL) ? (char *)*first : (char *)first;
}

static void store(term array, size_t index, term element) {
  if (kind_of(array) == KL1_STRING) {
    ((unsigned char *)storage(array))[index] = (unsigned char)kl1_value(element);
  } else {
    kl1_cells(kl1_cells(array)[ELEMENTS])[index + 1] = element;
  }
}

static term array_of(enum kl1_kind kind, const char *elements, size_t length) {
  term array = new_array(kind, length);
  memcpy(storage(array), elements, length * width_of(kind));
  return array;
}

static void revive(term array) {
  static struct kl1_stack versions;
  term newest = array;
  for (; age_of(newest) < 0; newest = kl1_cells(newest)[NEWER]) kl1_push(&versions, newest);
  term copy = array_of(kind_of(array), storage(newest), kl1_length(array));
  while (versions.count > 0) {
    term version = kl1_pop(&versions);
    store(copy, (size_t)(-1 - age_of(version)), kl1_cells(version)[OLD_ELEMENT]);
  }
  memcpy(kl1_cells(array), kl1_cells(copy), (OLD_ELEMENT + 1) * sizeof(term));
}

static char *contents_of(term array) {
  if (KL1_RARELY(age_of(array) < 0)) revive(array);
  return storage(array);
}

const term *kl1_slots(term vector) { return (const term *)(void *)contents_of(vector); }

struct kl1_text kl1_string_text(term string) {
  return (struct kl1_text){contents_of(string), kl1_length(string)};
}

term kl1_string(const char *bytes, size_t length) { return array_of(KL1_STRING, bytes, length); }

/* A copy with a final zero, which the caller frees. */
char *kl1_c_string(term string) {
  size_t length = kl1_length(string);
  char *copy = memcpy(kl1_resize(NULL, length + 1, 1), contents_of(string), length);
  copy[length] = '\0';
  return copy;
}

term kl1_item(term array, size_t index) {
  if (kind_of(array) == KL1_VECTOR) return kl1_slots(array)[index];
  return KL1_INT((unsigned char)contents_of(array)[index]);
}

static bool can_hold(enum kl1_kind kind, term *element) {
  return kind == KL1_VECTOR || kl1_is_below(*element = kl1_demand(*element), 256);
}

/* The contents are a number of zeros, or a list that the library has waited for. */
static bool create(enum kl1_kind kind, term contents, term *array) {
  if (kl1_is_below(contents, KL1_MAX_INT)) {
    *array = new_array(kind, (size_t)kl1_value(contents));
    for (size_t i = 0; i < kl1_length(*array); i++) store(*array, i, KL1_INT(0));
    return true;
  }
  size_t length = 0;
  term rest = contents;
  for (; kl1_is_list(rest); rest = kl1_deref(kl1_tail(rest))) length++;
  if (rest != KL1_NIL) return false;
  *array = new_array(kind, length);
  for (size_t i = 0; i < length; i++, contents = kl1_deref(kl1_tail(contents))) {
    term element = kl1_head(contents);
    if (!can_hold(kind, &element)) return false;
    store(*array, i, element);
  }
  return true;
}

bool kl1_new_vector(term contents, term *vector) { return create(KL1_VECTOR, contents, vector); }
bool kl1_new_string(term contents, term *string) { return create(KL1_STRING, contents, string); }

bool kl1_size(term array, term *length) {
  if (!kl1_is_array(array)) return false;
  *length = kl1_cells(array)[LENGTH];
  return true;
}

bool kl1_element_size(term string, term *bits) {
  *bits = KL1_INT(8);
  return kl1_is_string(string);
}

bool kl1_string_size(term string, term *length, term *bits) {
  return kl1_element_size(string, bits) && kl1_size(string, length);
}

bool kl1_element(term array, term index, term *element) {
  if (!kl1_is_array(array) || !kl1_is_below(index, kl1_length(array))) return false;
  *element = kl1_item(array, (size_t)kl1_value(index));
  return true;
}

bool kl1_swap_element(term array, term index, term *old, term element, term *changed) {
  if (!kl1_element(array, index, old) || !can_hold(kind_of(array), &element)) return false;
  term *cells = kl1_cells(array);
  if ((size_t)age_of(array) >= kl1_length(array)) {
    *changed = array_of(kind_of(array), storage(array), kl1_length(array));
  } else {
    *changed = kl1_array(kind_of(array), kl1_length(array), cells[ELEMENTS]);
    kl1_cells(*changed)[AGE] = KL1_INT(age_of(array) + 1);
    cells[NEWER] = *changed;
    cells[AGE] = KL1_INT(-1 - kl1_value(index));
    cells[OLD_ELEMENT] = *old;
  }
  store(*changed, (size_t)kl1_value(index), element);
  return true;
}

bool kl1_set_element(term array, term index, term element, term *changed) {
  term old;
  return kl1_swap_element(array, index, &old, element, changed);
}

bool kl1_split(term array, term at, term *lower, term *upper) {
  if (!kl1_is_array(array) || !kl1_is_below(at, kl1_length(array) + 1)) return false;
  enum kl1_kind kind = kind_of(array);
  size_t count = (size_t)kl1_value(at);
  *lower = array_of(kind, contents_of(array), count);
  *upper = array_of(kind, contents_of(array) + count * width_of(kind), kl1_length(array) - count);
  return true;
}

bool kl1_join(term lower, term upper, term *array) {
  if (!kl1_is_array(lower) || !kl1_is(upper, kind_of(lower))) return false;
  size_t width = width_of(kind_of(lower)), first = kl1_length(lower) * width;
  *array = new_array(kind_of(lower), kl1_length(lower) + kl1_length(upper));
  memcpy(storage(*array), contents_of(lower), first);
  memcpy(storage(*array) + first, contents_of(upper), kl1_length(upper) * width);
  return true;
}

/* Looks from one index to another, both included, and gives -1 if the character is not there. */
bool kl1_search_character(term string, term from, term to, term character, term *where) {
  if (!kl1_is_string(string) || !kl1_is_below(from, KL1_MAX_INT) || !kl1_is_integer(to)) return false;
  int64_t last = kl1_min(kl1_value(to), (int64_t)kl1_length(string) - 1), at = kl1_value(from);
  while (at <= last && kl1_item(string, (size_t)at) != character) at++;
  *where = KL1_INT(at <= last ? at : -1);
  return true;
}
