/* Chooses the goal to run: always one of the highest priority, and of those the latest. */
#include "internal.h"

struct kl1_machine kl1;

/* A stack of goals that is not running. A priority may have several, and the latest is on top. */
struct shelved {
  int64_t priority;
  uint64_t serial;
  term goals;
};

/* A binary heap, so that a search may give every goal a priority of its own. */
static struct shelved *shelf;
static size_t shelf_count, shelf_capacity;
static uint64_t shelf_serial;

static term bottom;              /* ends every stack; no module knows its predicate */
static struct kl1_stack arrived; /* goals that this reduction made ready, each with its priority */
static volatile sig_atomic_t interrupted;
volatile sig_atomic_t kl1_pipe_closed;

static bool runs_before(struct shelved a, struct shelved b) {
  return a.priority != b.priority ? a.priority > b.priority : a.serial > b.serial;
}

static void shelve(term goals, int64_t priority) {
  if (shelf_count == shelf_capacity) {
    shelf_capacity = 2 * shelf_capacity + 16;
    shelf = kl1_resize(shelf, shelf_capacity, sizeof *shelf);
  }
  struct shelved entry = {priority, shelf_serial++, goals};
  size_t at = shelf_count++;
  for (; at > 0 && runs_before(entry, shelf[(at - 1) / 2]); at = (at - 1) / 2) {
    shelf[at] = shelf[(at - 1) / 2];
  }
  shelf[at] = entry;
}

static struct shelved unshelve(void) {
  struct shelved first = shelf[0], last = shelf[--shelf_count];
  size_t at = 0;
  for (size_t child = 1; child < shelf_count; at = child, child = 2 * at + 1) {
    if (child + 1 < shelf_count && runs_before(shelf[child + 1], shelf[child])) child++;
    if (!runs_before(shelf[child], last)) break;
    shelf[at] = shelf[child];
  }
  shelf[at] = last;
  return first;
}

term kl1_spawn(term goal, int64_t priority, term goals) {
  priority = kl1_min(kl1_max(priority, 0), KL1_MAX_INT);
  if (priority == kl1.priority) {
    kl1_cells(goal)[1] = goals;
    return goal;
  }
  kl1_cells(goal)[1] = bottom;
  shelve(goal, priority);
  if (priority > kl1.priority) kl1_interrupt();
  return goals;
}

/* The running stack is in a register, so the goal joins it when the reduction is over. */
void kl1_make_ready(term goal, int64_t priority) {
  kl1_push(&arrived, goal);
  kl1_push(&arrived, KL1_INT(priority));
  kl1_interrupt();
}

void kl1_keep_ready_goals(void) {
  bottom = kl1_keep(bottom);
  kl1.goals = kl1_keep(kl1.goals);
  for (size_t i = 0; i < shelf_count; i++) shelf[i].goals = kl1_keep(shelf[i].goals);
}

/* Does all that the heap check stands for. False if no goal is ready. */
static bool attend(void) {
  while (arrived.count > 0) {
    int64_t priority = kl1_value(kl1_pop(&arrived));
    kl1.goals = kl1_spawn(kl1_pop(&arrived), priority, kl1.goals);
  }
  if (shelf_count > 0 && (kl1.goals == bottom || shelf[0].priority > kl1.priority)) {
    struct shelved next = unshelve();
    if (kl1.goals != bottom) shelve(kl1.goals, kl1.priority);
    kl1.goals = next.goals;
    kl1.priority = next.priority;
  }
  if (kl1.goals != bottom) kl1_collect_if_full();
  kl1_restore_limit();
  if (interrupted) kl1_interrupted(kl1.goals == bottom ? KL1_NIL : kl1.goals);
  if (kl1_pipe_closed) kl1_finish("interrupted", 0);
  return kl1.goals != bottom;
}

/* A walk over a cyclic term never gets back to the scheduler, so it calls this at each step. Others
 * are given time to end, so that the message can name a goal. */
void kl1_heed_interrupt(void) {
  static long steps_left = 1000000;
  if (KL1_RARELY(interrupted) && --steps_left < 0) kl1_interrupted(KL1_NIL);
}

static void on_signal(int number) {
  if (number == SIGPIPE) kl1_pipe_closed = 1;
  else interrupted = 1;
  kl1_interrupt();
}

void kl1_schedule(void) {
  struct sigaction action = {.sa_handler = on_signal};
  sigemptyset(&action.sa_mask);
  sigaction(SIGINT, &action, NULL);
  sigaction(SIGTERM, &action, NULL);
  sigaction(SIGPIPE, &action, NULL);

  bottom = kl1_goal(kl1_allocate(2), 0, 0, KL1_NIL);
  kl1.goals = kl1_goal(kl1_allocate(2), kl1_run.program->main, 0, bottom);
  kl1.priority = KL1_MAX_INT;
  while ((kl1.goals != bottom && kl1_begin(kl1.hp)) || attend()) kl1_predicate_of(kl1.goals)->code();
}

bool kl1_current_priority(term *priority) {
  *priority = KL1_INT(kl1.priority);
  return true;
}

bool kl1_current_node(term *node, term *nodes) {
  *node = KL1_INT(0);
  *nodes = KL1_INT(1);
  return true;
}
