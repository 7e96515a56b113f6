/* The process: its options, its start and what a program may ask about it. */
#include "internal.h"

#include <sys/times.h>
#include <unistd.h>

/* Both halves of the first heap fit in a processor's second-level cache. */
struct kl1_run kl1_run = {.heap = (256 << 10) / sizeof(term), .memory = (1 << 30) / sizeof(term)};

static char **program_arguments;
static int argument_count;

static const char usage[] =
    "Options, before the program's own arguments:\n"
    "  --heap SIZE    allocate at least this between collections (256K); 0 always collects\n"
    "  --memory SIZE  let the heap grow to this (1G)\n"
    "  --summary      count the run's work on standard error\n"
    "  --stats FILE   write those counts as JSON; - is standard output\n"
    "  --trace        show each reduction (if built with --trace)\n"
    "  --profile      count each predicate's reductions (if built with --trace)\n"
    "  --             end the options\n";

static const char *value_of(const char *option, const char *value) {
  if (value == NULL) kl1_stop(KL1_BAD_USAGE, "%s needs a value", option);
  return value;
}

static size_t cells_in(const char *option, const char *size) {
  static const char units[] = "kKmMgG";
  char *end;
  unsigned long long bytes = strtoull(value_of(option, size), &end, 10);
  const char *unit = *end == '\0' ? NULL : strchr(units, *end);
  int shift = unit == NULL ? 0 : 10 + 10 * (int)((unit - units) / 2);
  if (*size < '0' || *size > '9' || end[unit != NULL] != '\0' || bytes > 1ULL << (50 - shift)) {
    kl1_stop(KL1_BAD_USAGE, "%s needs a size such as 4096, 64K or 2G, not '%s'", option, size);
  }
  return (size_t)((bytes << shift) + sizeof(term) - 1) / sizeof(term);
}

/* Returns the first argument that is not the runtime's. */
static char **read_options(char **rest) {
  while (*rest != NULL) {
    const char *option = *rest++;
    if (strcmp(option, "--") == 0) break;
    else if (strcmp(option, "--heap") == 0) kl1_run.heap = cells_in(option, *rest++);
    else if (strcmp(option, "--memory") == 0) kl1_run.memory = cells_in(option, *rest++);
    else if (strcmp(option, "--stats") == 0) kl1_run.stats = value_of(option, *rest++);
    else if (strcmp(option, "--summary") == 0) kl1_run.summary = true;
    else if (strcmp(option, "--trace") == 0) kl1_run.trace = true;
    else if (strcmp(option, "--profile") == 0) kl1_run.profile = true;
    else if (strcmp(option, "--help") == 0) exit(fputs(usage, stdout) == EOF ? KL1_FAULT : 0);
    else return rest - 1;
  }
  return rest;
}

/* Leaves standard output to the counts. What the program writes there goes to standard error. */
static void take_standard_output(void) {
  kl1_run.stats = "standard output";
  kl1_run.stats_stream = fdopen(dup(STDOUT_FILENO), "w");
  if (kl1_run.stats_stream == NULL || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
    kl1_stop(KL1_BAD_USAGE, "--stats - needs standard output and standard error to be open");
  }
}

int kl1_main(const struct kl1_program *program, int argc, char **argv) {
  setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
  kl1_run.program = program;
  program_arguments = read_options(argv + (argc > 0));
  argument_count = argc - (int)(program_arguments - argv);
  if ((kl1_run.trace || kl1_run.profile) && !program->traced) {
    kl1_stop(KL1_BAD_USAGE, "--trace and --profile need a program that was built with --trace");
  }
  if (kl1_run.stats != NULL && strcmp(kl1_run.stats, "-") == 0) take_standard_output();
  kl1_start_heap();
  kl1_schedule();
  if (kl1_report_deadlock()) kl1_finish("deadlock", KL1_FAULT);
  kl1_finish("success", 0);
}

bool kl1_arguments(term *strings, term *count) {
  *strings = KL1_NIL;
  *count = KL1_INT(argument_count);
  for (int i = argument_count; i-- > 0;) {
    *strings = kl1_cons(kl1_string(program_arguments[i], strlen(program_arguments[i])), *strings);
  }
  return true;
}

/* The value as a string, or 0 if there is none. */
bool kl1_environment(term name, term *value) {
  if (!kl1_is_string(name)) return false;
  char *key = kl1_c_string(name);
  const char *found = getenv(key);
  free(key);
  *value = found == NULL ? KL1_INT(0) : kl1_string(found, strlen(found));
  return true;
}

static term milliseconds(clock_t ticks) { return KL1_INT(ticks * 1000 / sysconf(_SC_CLK_TCK)); }

bool kl1_times(term *user, term *system, term *child_user, term *child_system) {
  struct tms used;
  times(&used);
  *user = milliseconds(used.tms_utime);
  *system = milliseconds(used.tms_stime);
  *child_user = milliseconds(used.tms_cutime);
  *child_system = milliseconds(used.tms_cstime);
  return true;
}

bool kl1_exit(term status) {
  if (kl1_is_integer(status)) kl1_finish("halt", (int)(kl1_value(status) & 255));
  return false;
}
