/* All that the runtime says on standard error: faults, the trace, and the counts of a run. */
#include "internal.h"

#include <errno.h>
#include <stdarg.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { MOST_GOALS_NAMED = 50 };

static uint64_t *reductions_by_predicate;

static void show(term t) {
  kl1_write(stderr, t, KL1_OPERATORS | KL1_QUOTED | KL1_BRIEF | KL1_ARGUMENT);
}

static void show_name(const struct kl1_predicate *p) {
  show(p->module);
  fputc(':', stderr);
  show(p->name);
}

static void show_indicator(const struct kl1_predicate *p) {
  show_name(p);
  fprintf(stderr, "/%zu", p->shown);
}

static void show_position(const struct kl1_predicate *p, int line) {
  if (p->file != NULL) fprintf(stderr, "%s:%d: ", p->file, line);
}

/* Shows one line of a predicate's source, and returns the next. */
static const char *show_line(const char *text) {
  size_t length = strcspn(text, "\n");
  fwrite(text, 1, length, stderr);
  return text + length + (text[length] != '\0');
}

/* A goal that the compiler made from part of a clause is shown as it was written. */
static void show_call(const struct kl1_predicate *p, const term *arguments) {
  if (p->source != NULL) {
    const char *names = show_line(p->source);
    fputs(" in ", stderr);
    show_indicator(p);
    for (size_t i = 0; i < p->arity; i++) {
      fputs(i == 0 ? ", with " : ", ", stderr);
      names = show_line(names);
      fputs(" = ", stderr);
      show(arguments[i]);
    }
  } else {
    show_name(p);
    for (size_t i = 0; i < p->shown; i++) {
      fputc(i == 0 ? '(' : ',', stderr);
      show(arguments[i]);
    }
    if (p->shown > 0) fputc(')', stderr);
  }
  fputc('\n', stderr);
}

static void show_goal(const char *before, term goal) {
  const struct kl1_predicate *p = kl1_predicate_of(goal);
  show_position(p, p->line);
  fputs(before, stderr);
  show_call(p, kl1_cells(goal) + 2);
}

/* Keeps messages in order with the program's output, where both go to one place. */
static void begin_message(void) {
  fflush(stdout);
  kl1_forget_variables();
}

void kl1_stop(int status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  begin_message();
  fputs("error: ", stderr);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
  if (status == KL1_BAD_USAGE) exit(status);
  kl1_finish("error", status);
}

void kl1_goal_failed(term goal) {
  begin_message();
  show_goal("error: failure: ", goal);
  kl1_finish("failure", KL1_FAULT);
}

static const struct kl1_predicate *begin_error(size_t predicate, int line) {
  const struct kl1_predicate *p = &kl1_run.program->predicates[predicate];
  begin_message();
  show_position(p, line);
  fputs("error: ", stderr);
  return p;
}

static _Noreturn void end_error(const struct kl1_predicate *p, const char *outcome) {
  fputs(" in ", stderr);
  show_indicator(p);
  fputc('\n', stderr);
  kl1_finish(outcome, KL1_FAULT);
}

void kl1_unification_failed(term a, term b, size_t predicate, int line) {
  const struct kl1_predicate *p = begin_error(predicate, line);
  fputs("failure: cannot unify ", stderr);
  show(a);
  fputs(" = ", stderr);
  show(b);
  end_error(p, "failure");
}

void kl1_arithmetic_error(const char *what, size_t predicate, int line) {
  const struct kl1_predicate *p = begin_error(predicate, line);
  fputs(what, stderr);
  end_error(p, "error");
}

void kl1_interrupted(term goal) {
  begin_message();
  if (goal == KL1_NIL) fputs("error: interrupted\n", stderr);
  else show_goal("error: interrupted at ", goal);
  kl1_finish("interrupted", KL1_FAULT);
}

bool kl1_report_deadlock(void) {
  static struct kl1_stack stuck;
  for (term rest = kl1_suspensions; rest != KL1_NIL; rest = kl1_tail(rest)) {
    term goal = kl1_waiting_goal(kl1_head(rest));
    if (goal != KL1_NIL && kl1_predicate_of(goal)->role < KL1_PASSIVE) kl1_push(&stuck, goal);
  }
  if (stuck.count == 0) return false;
  begin_message();
  fprintf(stderr, "error: deadlock: %zu %s for ever\n", stuck.count,
          stuck.count == 1 ? "goal waits" : "goals wait");
  for (int i = 0; i < MOST_GOALS_NAMED && stuck.count > 0; i++) {
    fputs("  ", stderr);
    show_goal("", kl1_pop(&stuck));
  }
  if (stuck.count > 0) fprintf(stderr, "  ... and %zu more\n", stuck.count);
  return true;
}

/* Begins a message that the run goes on after, provided that the program's output is safe. */
static void begin_remark(void) {
  begin_message();
  kl1_check_stream(stdout, "write", "standard output");
}

void kl1_trace(int line, const term *predicate_and_arguments) {
  size_t predicate = predicate_and_arguments[0], count = kl1_run.program->predicate_count;
  if (reductions_by_predicate == NULL) {
    reductions_by_predicate = kl1_resize(NULL, count, sizeof(uint64_t));
    memset(reductions_by_predicate, 0, count * sizeof(uint64_t));
  }
  reductions_by_predicate[predicate]++;
  if (!kl1_run.trace) return;
  begin_remark();
  fprintf(stderr, "%" PRIu64 " ", kl1.reductions);
  show_position(&kl1_run.program->predicates[predicate], line);
  show_call(&kl1_run.program->predicates[predicate], predicate_and_arguments + 1);
  kl1_check_stream(stderr, "write", "standard error");
}

bool kl1_display(term t) {
  begin_remark();
  show(t);
  fputc('\n', stderr);
  kl1_check_stream(stderr, "write", "standard error");
  return true;
}

static void show_profile(void) {
  for (size_t i = 1; i < kl1_run.program->predicate_count; i++) {
    const struct kl1_predicate *p = &kl1_run.program->predicates[i];
    if (reductions_by_predicate[i] == 0) continue;
    fprintf(stderr, "%12" PRIu64 "  ", reductions_by_predicate[i]);
    show_indicator(p);
    if (p->source != NULL) fprintf(stderr, ", the conditional on line %d", p->line);
    fputc('\n', stderr);
  }
}

static bool print_stats(FILE *out, const char *outcome, double seconds) {
  if (out == NULL) return false;
  fprintf(out,
          "{\"format\": \"pek-kl1-stats\", \"version\": 1, \"outcome\": \"%s\", \"reductions\": %" PRIu64
          ", \"suspensions\": %" PRIu64 ", \"collections\": %" PRIu64
          ", \"mostLiveBytes\": %zu, \"cpuSeconds\": %.6f}\n",
          outcome, kl1.reductions, kl1_run.suspensions, kl1_run.collections,
          kl1_run.most_live * sizeof(term), seconds);
  return fclose(out) == 0;
}

/* An old file is replaced only by a whole new one. A device, a pipe or a link is written through. */
static bool write_stats(const char *outcome, double seconds) {
  const char *name = kl1_run.stats;
  struct stat old;
  if (kl1_run.stats_stream != NULL) return print_stats(kl1_run.stats_stream, outcome, seconds);
  if (lstat(name, &old) != 0 || !S_ISREG(old.st_mode)) {
    return print_stats(fopen(name, "w"), outcome, seconds);
  }
  char draft[strlen(name) + sizeof ".XXXXXX"];
  snprintf(draft, sizeof draft, "%s.XXXXXX", name);
  int file = access(name, W_OK) == 0 ? mkstemp(draft) : -1;
  if (file < 0) return false;
  if (fchmod(file, old.st_mode & 0777) == 0 && print_stats(fdopen(file, "w"), outcome, seconds) &&
      rename(draft, name) == 0) {
    return true;
  }
  int cause = errno;
  remove(draft);
  errno = cause;
  return false;
}

static void show_count(uint64_t count, const char *noun) {
  fprintf(stderr, "%" PRIu64 " %s%s, ", count, noun, count == 1 ? "" : "s");
}

static int report_lost(const char *name, int status) {
  if (errno == EPIPE) return status;
  fprintf(stderr, "error: cannot write %s: %s\n", name, strerror(errno));
  return status == 0 ? KL1_FAULT : status;
}

void kl1_finish(const char *outcome, int status) {
  double seconds = (double)clock() / CLOCKS_PER_SEC;
  if (fflush(stdout) != 0) status = report_lost("standard output", status);
  if (fflush(NULL) != 0) status = report_lost("a file that is still open", status);
  if (kl1_run.stats != NULL && !write_stats(outcome, seconds)) status = report_lost(kl1_run.stats, status);
  if (kl1_pipe_closed) exit(status);
  if (kl1_run.profile && reductions_by_predicate != NULL) show_profile();
  if (kl1_run.summary) {
    fputs("% ", stderr);
    show_count(kl1.reductions, "reduction");
    show_count(kl1_run.suspensions, "suspension");
    show_count(kl1_run.collections, "collection");
    fprintf(stderr, "%.3f s\n", seconds);
  }
  exit(status);
}
