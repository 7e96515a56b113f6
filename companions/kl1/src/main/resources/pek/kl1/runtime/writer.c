/* Writes terms as text. */
#include "internal.h"

/* How much of a term a message shows. This also ends the writing of a cyclic one. */
enum { BRIEF_TERMS = 40, BRIEF_BYTES = 200 };

/* What is still to be written. A task is two words: a term or character, and one of these or the
 * highest priority that the term may have without brackets. */
enum { PUNCTUATION = 2000, LIST_REST, INFIX_NAME };

static struct kl1_stack tasks, named_variables;

struct writer {
  FILE *out;
  int style;
  int last;          /* the byte before, to tell whether two tokens would run together */
  bool after_prefix; /* a bracket here would look like an argument list */
  size_t terms;
};

static bool spells(struct kl1_text text, const char *word) {
  return text.length == strlen(word) && memcmp(text.bytes, word, text.length) == 0;
}

static void put_token(struct writer *w, const char *bytes, size_t length) {
  if (length == 0) return;
  int first = (unsigned char)bytes[0];
  if ((kl1_is_letter(w->last) && kl1_is_letter(first)) || (kl1_is_symbol(w->last) && kl1_is_symbol(first)) ||
      (w->after_prefix && (first == '(' || kl1_is_digit(first)))) {
    putc(' ', w->out);
  }
  fwrite(bytes, 1, length, w->out);
  w->last = (unsigned char)bytes[length - 1];
  w->after_prefix = false;
}

static void put_word(struct writer *w, const char *word) { put_token(w, word, strlen(word)); }
static void put_mark(struct writer *w, char mark) { put_token(w, &mark, 1); }

static void put_quoted(struct writer *w, struct kl1_text text, char quote) {
  put_mark(w, quote);
  for (size_t i = 0; i < text.length; i++) {
    int c = (unsigned char)text.bytes[i];
    if ((w->style & KL1_BRIEF) && i >= BRIEF_BYTES && (c & 0xc0) != 0x80) {
      fputs("...", w->out);
      break;
    }
    if (!(w->style & KL1_QUOTED)) putc(c, w->out);
    else if (c == quote || c == '\\') fprintf(w->out, "\\%c", c);
    else if (c >= '\a' && c <= '\r') fprintf(w->out, "\\%c", "abtnvfr"[c - '\a']);
    else if (c < ' ' || c == 127) fprintf(w->out, "\\x%x\\", (unsigned)c);
    else putc(c, w->out);
  }
  putc(quote, w->out);
}

static bool needs_quotes(struct kl1_text name) {
  if (name.length == 0 || spells(name, ".")) return true;
  if (spells(name, "[]") || spells(name, "!") || spells(name, ";")) return false;
  if (name.length >= 2 && memcmp(name.bytes, "/*", 2) == 0) return true;
  bool (*fits)(int) = kl1_is_small((unsigned char)name.bytes[0]) ? kl1_is_letter : kl1_is_symbol;
  for (size_t i = 0; i < name.length; i++) {
    if (!fits((unsigned char)name.bytes[i])) return true;
  }
  return false;
}

static void put_atom(struct writer *w, term atom) {
  struct kl1_text name = kl1_atom_text(atom);
  if ((w->style & KL1_QUOTED) && needs_quotes(name)) {
    put_quoted(w, name, '\'');
  } else {
    put_token(w, name.bytes, name.length);
  }
}

static void put_integer(struct writer *w, const char *prefix, int64_t value) {
  char text[32];
  snprintf(text, sizeof text, "%s%" PRId64, prefix, value);
  put_word(w, text);
}

/* Enough digits to read back the same, and always a fraction. */
static void put_float(struct writer *w, double value) {
  char digits[32], text[40];
  for (int precision = 15; precision <= 17; precision++) {
    snprintf(digits, sizeof digits, "%.*g", precision, value);
    if (strtod(digits, NULL) == value) break;
  }
  int whole = (int)strspn(digits, "-0123456789");
  const char *fraction = isfinite(value) && digits[whole] != '.' ? ".0" : "";
  snprintf(text, sizeof text, "%.*s%s%s", whole, digits, fraction, digits + whole);
  put_word(w, isnan(value) ? "nan" : text);
}

void kl1_forget_variables(void) { named_variables.count = 0; }

/* Only messages show variables, and they are brief, so a search will do. */
static void put_variable(struct writer *w, term variable) {
  size_t at = 0;
  while (at < named_variables.count && named_variables.items[at] != variable) at++;
  if (at == named_variables.count) kl1_push(&named_variables, variable);
  put_integer(w, "_", (int64_t)at + 1);
}

static void later(term what, int how) {
  kl1_push(&tasks, what);
  kl1_push(&tasks, (term)how);
}

static void put_sequence(struct writer *w, term t, char open, char close) {
  const term *parts;
  size_t count = kl1_parts(t, &parts);
  put_mark(w, open);
  later((term)close, PUNCTUATION);
  while (count-- > 0) {
    later(parts[count], 999);
    if (count > 0) later(',', PUNCTUATION);
  }
}

const struct kl1_operator *kl1_operator(term atom, size_t arity) {
  struct kl1_text name = kl1_atom_text(atom);
  for (size_t i = 0; i < kl1_run.program->operator_count; i++) {
    const struct kl1_operator *op = &kl1_run.program->operators[i];
    if (spells(name, op->name) && strlen(op->type) == arity + 1) return op;
  }
  return NULL;
}

static void put_infix(struct writer *w, term atom) {
  struct kl1_text name = kl1_atom_text(atom);
  bool spaced = kl1_is_letter((unsigned char)name.bytes[0]);
  if (spaced) put_mark(w, ' ');
  put_token(w, name.bytes, name.length);
  if (spaced) put_mark(w, ' ');
}

/* An operator that is itself an operand needs brackets. */
static void later_operand(term t, int priority) {
  t = kl1_deref(t);
  bool bracketed = kl1_is_atom(t) && (kl1_operator(t, 1) != NULL || kl1_operator(t, 2) != NULL);
  if (bracketed) later(')', PUNCTUATION);
  later(t, priority);
  if (bracketed) later('(', PUNCTUATION);
}

static void put_structure(struct writer *w, term t, int priority) {
  term name = KL1_ATOM(kl1_name(t));
  const struct kl1_operator *op = w->style & KL1_OPERATORS ? kl1_operator(name, kl1_arity(t)) : NULL;
  if (op == NULL) {
    if (name == KL1_NIL && (w->style & KL1_QUOTED)) put_word(w, "'[]'");
    else put_atom(w, name);
    put_sequence(w, t, '(', ')');
    return;
  }
  if (op->priority > priority) {
    put_mark(w, '(');
    later(')', PUNCTUATION);
  }
  size_t operand = 0;
  if (op->type[0] == 'f') {
    put_atom(w, name);
    w->after_prefix = true;
  }
  for (size_t i = strlen(op->type); i-- > 0;) {
    if (op->type[i] != 'f') {
      later_operand(kl1_cells(t)[kl1_arity(t) - operand++], op->priority - (op->type[i] == 'x'));
    } else if (i > 0) {
      later(name, INFIX_NAME);
    }
  }
}

static void put_code(struct writer *w, term t) {
  if (kl1_is_module(t)) {
    put_word(w, "module#");
    put_atom(w, KL1_ATOM(kl1_name(t)));
    return;
  }
  put_word(w, "predicate#(");
  put_atom(w, kl1_predicate_of(t)->module);
  put_mark(w, ':');
  put_atom(w, kl1_predicate_of(t)->name);
  put_integer(w, "/", (int64_t)kl1_predicate_of(t)->arity);
  put_mark(w, ')');
}

static void put_list_cell(struct writer *w, term list, char before) {
  put_mark(w, before);
  later(kl1_tail(list), LIST_REST);
  later(kl1_head(list), 999);
}

static void put_list_rest(struct writer *w, term rest) {
  if (kl1_is_list(rest)) {
    put_list_cell(w, rest, ',');
  } else if (rest != KL1_NIL) {
    put_mark(w, '|');
    later(rest, 999);
  }
}

static void put_any(struct writer *w, term t, int priority) {
  if (kl1_is_ref(t)) put_variable(w, t);
  else if (kl1_is_integer(t)) put_integer(w, "", kl1_value(t));
  else if (kl1_is_atom(t)) put_atom(w, t);
  else if (kl1_is_float(t)) put_float(w, kl1_real(t));
  else if (kl1_is_string(t)) put_quoted(w, kl1_string_text(t), '"');
  else if (kl1_is_vector(t)) put_sequence(w, t, '{', '}');
  else if (kl1_is(t, KL1_STRUCTURE)) put_structure(w, t, priority);
  else if (kl1_is_module(t) || kl1_is_predicate(t)) put_code(w, t);
  else if (!kl1_is_list(t)) put_word(w, kl1_is(t, KL1_FILE) ? "<file>" : "<merger>");
  else {
    later(']', PUNCTUATION);
    put_list_cell(w, t, '[');
  }
}

/* Leaves out all that remains but the closing brackets. */
static void cut_short(struct writer *w) {
  put_word(w, "...");
  for (; tasks.count > 0; tasks.count -= 2) {
    term *task = tasks.items + tasks.count - 2;
    if (task[1] == PUNCTUATION && task[0] != ',') put_mark(w, (char)task[0]);
  }
}

void kl1_write(FILE *out, term t, int style) {
  struct writer w = {.out = out, .style = style};
  tasks.count = 0;
  later(t, style & KL1_ARGUMENT ? 999 : 1200);
  while (tasks.count > 0 && !ferror(out)) {
    int how = (int)kl1_pop(&tasks);
    term what = kl1_pop(&tasks);
    if (how == PUNCTUATION) put_mark(&w, (char)what);
    else if (how == INFIX_NAME) put_infix(&w, what);
    else if (how == LIST_REST) put_list_rest(&w, kl1_deref(what));
    else if ((style & KL1_BRIEF) && ++w.terms > BRIEF_TERMS) cut_short(&w);
    else put_any(&w, kl1_deref(what), how);
  }
}
