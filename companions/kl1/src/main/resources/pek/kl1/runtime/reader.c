/* Reads a term from a file, with the operators that the writer knows. */
#include "internal.h"

/* Only nesting recurses, and not the length of a list. */
enum { DEEPEST_NESTING = 5000 };

enum token { NAME_TOKEN, FUNCTOR_TOKEN, VALUE_TOKEN, MARK_TOKEN, END_TOKEN, EOF_TOKEN };

struct reader {
  term file;
  int ahead[2], ahead_count; /* bytes that have been looked at */
  enum token token;
  term value; /* the token's atom, term or character */
  int depth;
};

static struct kl1_stack spelling, read_items, read_variables;

static _Noreturn void syntax_error(const struct reader *r, const char *what) {
  term lines;
  kl1_line_count(r->file, &lines);
  for (int i = 0; i < r->ahead_count; i++) lines = KL1_INT(kl1_value(lines) - (r->ahead[i] == '\n'));
  kl1_stop(KL1_FAULT, "gett: syntax error on line %" PRId64 ": %s", kl1_value(lines) + 1, what);
}

static int peek(struct reader *r, int ahead) {
  for (term byte; r->ahead_count <= ahead;) {
    kl1_get_byte(r->file, &byte);
    r->ahead[r->ahead_count++] = (int)kl1_value(byte);
  }
  return r->ahead[ahead];
}

static int take(struct reader *r) {
  int byte = peek(r, 0);
  r->ahead[0] = r->ahead[1];
  r->ahead_count--;
  return byte;
}

static void spell(int byte) { kl1_push(&spelling, KL1_INT(byte)); }

static void spell_while(struct reader *r, bool (*fits)(int)) {
  while (fits(peek(r, 0))) spell(take(r));
}

static term list_of(struct kl1_stack *stack, size_t from, term tail) {
  while (stack->count > from) tail = kl1_cons(kl1_pop(stack), tail);
  return tail;
}

static term spelled_string(void) {
  term string;
  kl1_new_string(list_of(&spelling, 0, KL1_NIL), &string);
  return string;
}

static term atom_of(term string) {
  term atom;
  kl1_make_atom(string, &atom);
  return atom;
}

static void skip_layout(struct reader *r) {
  for (int c; (c = peek(r, 0)) >= 0; take(r)) {
    if (c == '%') {
      while (peek(r, 0) >= 0 && peek(r, 0) != '\n') take(r);
    } else if (c == '/' && peek(r, 1) == '*') {
      take(r);
      take(r);
      while ((c = take(r)) != '*' || peek(r, 0) != '/') {
        if (c < 0) syntax_error(r, "a comment is never closed");
      }
    } else if (c > ' ') {
      return;
    }
  }
}

static int digit_value(int c) {
  return kl1_is_digit(c) ? c - '0' : (c | 32) >= 'a' && (c | 32) <= 'f' ? (c | 32) - 'a' + 10 : 16;
}

static int escape(struct reader *r) {
  static const char controls[] = "abtnvfr";
  int base = peek(r, 0) == 'x' ? 16 : 8, code = 0;
  if (base == 16) take(r);
  if (digit_value(peek(r, 0)) >= base) {
    int c = take(r);
    const char *control = c > 0 ? strchr(controls, c) : NULL;
    if (base == 16 || (control == NULL && c != '\\' && c != '\'' && c != '"')) {
      syntax_error(r, "unknown escape sequence");
    }
    return control == NULL ? c : '\a' + (int)(control - controls);
  }
  while (digit_value(peek(r, 0)) < base) {
    code = code * base + digit_value(take(r));
    if (code > 255) syntax_error(r, "an escape sequence is more than a byte");
  }
  if (peek(r, 0) == '\\') take(r);
  return code;
}

static term quoted(struct reader *r, int quote) {
  for (int c; (c = take(r)) != quote || peek(r, 0) == quote;) {
    if (c < 0) syntax_error(r, "a quote is never closed");
    spell(c == quote ? take(r) : c == '\\' ? escape(r) : c);
  }
  return spelled_string();
}

/* Its first digit or sign has been spelled. */
static term number(struct reader *r) {
  spell_while(r, kl1_is_digit);
  bool real = peek(r, 0) == '.' && kl1_is_digit(peek(r, 1));
  if (real) {
    spell(take(r));
    spell_while(r, kl1_is_digit);
    if ((peek(r, 0) | 32) == 'e') {
      spell(take(r));
      if (peek(r, 0) == '+' || peek(r, 0) == '-') spell(take(r));
      spell_while(r, kl1_is_digit);
    }
  }
  char *text = kl1_c_string(spelled_string()), *end;
  double approximate = strtod(text, &end);
  long long exact = strtoll(text, NULL, 10);
  bool fits = *end == '\0' && (real ? isfinite(approximate) : kl1_value(KL1_INT(exact)) == exact);
  free(text);
  if (!fits) syntax_error(r, "a number is malformed or too large");
  return real ? kl1_float(approximate) : KL1_INT(exact);
}

static term variable_named(term name) {
  bool anonymous = kl1_length(name) == 1 && kl1_item(name, 0) == KL1_INT('_');
  for (size_t i = 0; !anonymous && i < read_variables.count; i += 2) {
    if (kl1_equal(read_variables.items[i], name)) return read_variables.items[i + 1];
  }
  kl1_push(&read_variables, name);
  kl1_push(&read_variables, kl1_variable(kl1_allocate(1)));
  return read_variables.items[read_variables.count - 1];
}

/* Moves to the next token. A minus sign belongs to a number only where an operand may start. */
static void advance(struct reader *r, bool operand) {
  skip_layout(r);
  int c = take(r);
  r->token = VALUE_TOKEN;
  if (c < 0) {
    r->token = EOF_TOKEN;
  } else if (c == '.' && (peek(r, 0) <= ' ' || peek(r, 0) == '%')) {
    r->token = END_TOKEN;
  } else if (strchr("()[]{},|", c) != NULL) {
    r->token = MARK_TOKEN;
    r->value = (term)c;
  } else if (c == '"') {
    r->value = quoted(r, c);
  } else if (kl1_is_digit(c) || (operand && c == '-' && kl1_is_digit(peek(r, 0)))) {
    spell(c);
    r->value = number(r);
  } else {
    if (c != '\'') spell(c);
    if (kl1_is_letter(c)) spell_while(r, kl1_is_letter);
    else if (kl1_is_symbol(c)) spell_while(r, kl1_is_symbol);
    else if (c != '\'' && c != ';' && c != '!') syntax_error(r, "unexpected character");
    term name = c == '\'' ? quoted(r, c) : spelled_string();
    bool variable = kl1_is_letter(c) && !kl1_is_small(c);
    r->value = variable ? variable_named(name) : atom_of(name);
    if (!variable) r->token = operand && peek(r, 0) == '(' ? FUNCTOR_TOKEN : NAME_TOKEN;
  }
}

static bool at_mark(const struct reader *r, char mark) {
  return r->token == MARK_TOKEN && r->value == (term)mark;
}

static void close_with(struct reader *r, char mark) {
  if (!at_mark(r, mark)) syntax_error(r, "expected an operator, a comma or a closing bracket");
  advance(r, false);
}

static term vector_of(size_t from) {
  term vector;
  kl1_new_vector(list_of(&read_items, from, KL1_NIL), &vector);
  return vector;
}

static term compound_of(term name, size_t from) {
  term t;
  kl1_compose(name, vector_of(from), &t);
  return t;
}

static term parse(struct reader *r, int most);

/* Stacks the items from the current token on. */
static void parse_items(struct reader *r) {
  for (;; advance(r, true)) {
    kl1_push(&read_items, parse(r, 999));
    if (!at_mark(r, ',')) return;
  }
}

static term parse_brackets(struct reader *r) {
  size_t from = read_items.count;
  term opener = r->value, t = KL1_NIL;
  char closer = opener == '(' ? ')' : opener == '[' ? ']' : '}';
  advance(r, true);
  if (opener == '(') {
    t = parse(r, 1200);
  } else if (!at_mark(r, closer)) {
    parse_items(r);
  }
  if (opener == '[' && at_mark(r, '|')) {
    advance(r, true);
    t = parse(r, 999);
  }
  close_with(r, closer);
  return opener == '{' ? vector_of(from) : list_of(&read_items, from, t);
}

static bool at_opener(const struct reader *r) {
  return at_mark(r, '(') || at_mark(r, '[') || at_mark(r, '{');
}

/* Reads an operator's last operand, and makes its term from what is stacked. */
static term parse_operation(struct reader *r, term name, const struct kl1_operator *op, size_t from) {
  kl1_push(&read_items, parse(r, op->priority - (op->type[strlen(op->type) - 1] == 'x')));
  return compound_of(name, from);
}

static term parse_operand(struct reader *r, int most) {
  if (at_opener(r)) return parse_brackets(r);
  if (r->token >= MARK_TOKEN) syntax_error(r, "expected a term");
  size_t from = read_items.count;
  term t = r->value;
  if (r->token == FUNCTOR_TOKEN) {
    take(r);
    advance(r, true);
    parse_items(r);
    close_with(r, ')');
    return compound_of(t, from);
  }
  const struct kl1_operator *prefix = r->token == NAME_TOKEN ? kl1_operator(t, 1) : NULL;
  advance(r, prefix != NULL);
  bool infix_next = r->token == NAME_TOKEN && kl1_operator(r->value, 2) && !kl1_operator(r->value, 1);
  bool applied = prefix != NULL && prefix->priority <= most && !infix_next &&
                 (r->token < MARK_TOKEN || at_opener(r));
  return applied ? parse_operation(r, t, prefix, from) : t;
}

static term parse(struct reader *r, int most) {
  if (++r->depth > DEEPEST_NESTING) syntax_error(r, "the term is nested too deeply");
  term t = parse_operand(r, most);
  for (int priority = 0; r->token == NAME_TOKEN || at_mark(r, ',') || at_mark(r, '|');) {
    term name = r->token == NAME_TOKEN ? r->value : atom_of(kl1_string(at_mark(r, ',') ? "," : "|", 1));
    const struct kl1_operator *op = kl1_operator(name, 2);
    if (op == NULL || op->priority > most || priority > op->priority - (op->type[0] == 'x')) break;
    kl1_push(&read_items, t);
    advance(r, true);
    t = parse_operation(r, name, op, read_items.count - 1);
    priority = op->priority;
  }
  r->depth--;
  return t;
}

bool kl1_get_term(term file, term *t) {
  struct reader r = {.file = file};
  read_variables.count = 0;
  advance(&r, true);
  if (r.token == EOF_TOKEN) return kl1_make_atom(kl1_string("end_of_file", 11), t);
  *t = parse(&r, 1200);
  if (r.token != END_TOKEN) syntax_error(&r, "expected an operator or a full stop");
  return kl1_unget_byte(file, KL1_INT(peek(&r, 0)));
}
