/* The heap's areas and their growth.
 *
 * Compiled code allocates from the main area through a pointer that it keeps in a register. The
 * runtime allocates from a system area, so that it never needs that pointer. When the system area is
 * full it takes another block and asks for a collection, which can wait for the reduction to end. */
#include "internal.h"

/* How clang says what gcc says with __SANITIZE_ADDRESS__. */
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define KL1_SANITIZED
#endif
#endif

/* A collection costs as much as the live data, so this much more is allocated before the next. */
enum { ROOM_PER_LIVE_CELL = 2 };

struct area {
  term *cells;
  size_t capacity;
};

static struct area main_area, spare_area, system_area;
static term *main_end;
static size_t system_used;
static struct kl1_stack full_blocks; /* system areas that filled up since the last collection */
static size_t full_block_cells;

static _Noreturn void out_of_memory(void) {
  kl1_stop(KL1_FAULT, "out of memory: the heap is limited to %zu bytes, which --memory raises",
           kl1_run.memory * sizeof(term));
}

void *kl1_resize(void *memory, size_t count, size_t size) {
  void *resized = realloc(memory, count == 0 ? 1 : count * size);
  if (resized == NULL) kl1_stop(KL1_FAULT, "out of memory: the system has no more to give");
  return resized;
}

void kl1_grow(struct kl1_stack *stack) {
  if (stack->capacity > kl1_run.memory) out_of_memory();
  stack->capacity = stack->capacity == 0 ? 64 : 2 * stack->capacity;
  stack->items = kl1_resize(stack->items, stack->capacity, sizeof(term));
}

/* Gives an area at least this capacity, and loses its contents. Untouched pages cost nothing. */
static void provide(struct area *area, size_t capacity) {
  if (area->cells == NULL || area->capacity < capacity || area->capacity / 8 > capacity) {
    free(area->cells);
    area->capacity = capacity + capacity / 2;
    area->cells = kl1_resize(NULL, area->capacity, sizeof(term));
  }
}

term *kl1_allocate(size_t cells) {
  if (KL1_RARELY(cells > system_area.capacity - system_used)) {
    if (cells > kl1_run.memory) out_of_memory();
    kl1_push(&full_blocks, (term)system_area.cells);
    full_block_cells += system_used;
    system_area.cells = NULL;
    system_used = 0;
    provide(&system_area, cells + 64);
    kl1_interrupt();
  }
  system_used += cells;
  return system_area.cells + (system_used - cells);
}

/* An object whose cells the caller fills. */
term kl1_new(enum kl1_kind kind, size_t name, size_t size) {
  if (size > KL1_MAX_SIZE) kl1_stop(KL1_FAULT, "an object cannot have over %d cells", KL1_MAX_SIZE);
  term *cells = kl1_allocate(size + 1);
  cells[0] = KL1_HEADER(kind, name, size);
  return KL1_OBJECT(cells);
}

term kl1_cons(term head, term tail) {
  term *cells = kl1_allocate(2);
  cells[0] = head;
  cells[1] = tail;
  return KL1_LIST(cells);
}

term kl1_float(double value) {
  term number = kl1_new(KL1_FLOAT, 0, 1);
  memcpy(kl1_cells(number) + 1, &value, sizeof value);
  return number;
}

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

/* Decides how much may be allocated before the next collection. */
static void make_room(size_t live) {
  if (live > kl1_run.memory - kl1_run.memory / 8) out_of_memory();
  size_t room = kl1_run.heap;
  if (room > 0 && room < ROOM_PER_LIVE_CELL * live) room = ROOM_PER_LIVE_CELL * live;
  room = smaller(room, kl1_run.memory - live);
  room = smaller(room, main_area.capacity - live - kl1_run.program->margin);
  kl1.hp = main_area.cells + live;
  main_end = kl1.hp + room;
  provide(&system_area, room / 2);
  system_used = 0;
}

void kl1_start_heap(void) {
  kl1_run.heap = smaller(kl1_run.heap, kl1_run.memory);
  provide(&main_area, kl1_run.heap + kl1_run.program->margin);
  make_room(0);
}

void kl1_restore_limit(void) {
  atomic_store_explicit(&kl1.limit, (uintptr_t)main_end, memory_order_relaxed);
  atomic_signal_fence(memory_order_seq_cst);
}

void kl1_collect_if_full(void) {
  if (kl1.hp <= main_end && full_blocks.count == 0) return;
  size_t used = (size_t)(kl1.hp - main_area.cells) + system_used + full_block_cells;
  /* A variable inside a structure may be copied once by itself and once with the structure. */
  provide(&spare_area, 2 * used + kl1_run.heap + kl1_run.program->margin);
  term *top = kl1_copy_live_data(spare_area.cells, spare_area.capacity);
  size_t live = (size_t)(top - spare_area.cells);

  struct area emptied = main_area;
  main_area = spare_area;
  spare_area = emptied;
  while (full_blocks.count > 0) free((term *)kl1_pop(&full_blocks));
  full_block_cells = 0;
#if defined __SANITIZE_ADDRESS__ || defined KL1_SANITIZED
  /* Reuse would hide a pointer that the collector missed. */
  free(spare_area.cells);
  free(system_area.cells);
  spare_area.cells = system_area.cells = NULL;
#endif
  kl1_run.collections++;
  if (live > kl1_run.most_live) kl1_run.most_live = live;
  make_room(live);
}
