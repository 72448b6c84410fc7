#include "engine/instance.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "engine/arithmetic-mode.h"

/* The most memory that one thread may take. The core's addresses end at 4096 MB. */
#ifndef SUNRISE_MOST_MEGABYTES
#define SUNRISE_MOST_MEGABYTES 4096
#endif
_Static_assert(SUNRISE_MOST_MEGABYTES >= 1 && SUNRISE_MOST_MEGABYTES <= 4096, "the memory is from 1 to 4096 MB");

/* A point of the self-energy basis fits in the first memory. A large factor of growth keeps repeated work small. */
enum { FIRST_MEGABYTES = 8, GROWTH = 4, PAGES_PER_MEGABYTE = (1 << 20) / WASM_PAGE_BYTES };

typedef struct {
  w2c_core core;
  /* By slot; 0 until an image is loaded. */
  u32 addresses[IMAGE_COUNT];
  bool is_started;
} instance;

_Static_assert(sizeof(instance) <= WASM_MEMORY_OFFSET, "the instance reaches into its memory");

/* Before version 2.34, glibc has these in a library of their own, which a program without threads does not link. */
#if defined(__GLIBC__) && __GLIBC__ == 2 && __GLIBC_MINOR__ < 34
#pragma weak pthread_key_create
#pragma weak pthread_key_delete
#pragma weak pthread_setspecific
#define HAS_THREADS (pthread_key_create != NULL)
#else
#define HAS_THREADS true
#endif

static _Thread_local instance *own;
/* Only there to free an instance when its thread ends. */
static pthread_key_t thread_end;
static bool has_key;

static void keep(instance *made) {
  own = made;
  if (has_key) pthread_setspecific(thread_end, made);
}

static void discard(void *made) {
  free(made);
  keep(NULL);
}

__attribute__((constructor)) static void create_key(void) {
  has_key = HAS_THREADS && pthread_key_create(&thread_end, discard) == 0;
}

/* A thread that ends later must not call into a library that has been unloaded. */
__attribute__((destructor)) static void delete_key(void) {
  discard(own);
  if (has_key) pthread_key_delete(thread_end);
  has_key = false;
}

static bool allocate(size_t megabytes) {
  if (megabytes > SUNRISE_MOST_MEGABYTES) megabytes = SUNRISE_MOST_MEGABYTES;
  instance *made = calloc(1, WASM_MEMORY_OFFSET + (megabytes << 20));
  if (!made) return false;
  made->core.w2c_memory.capacity = (u32)(megabytes * PAGES_PER_MEGABYTE);
  keep(made);
  return true;
}

static sunrise_status attempt(instance *made, instance_job *job, const void *task) {
  switch (sigsetjmp(made->core.w2c_memory.on_trap, 0)) {
    case WASM_TRAP_UNREACHABLE:
      return SUNRISE_OUT_OF_MEMORY;
    case WASM_TRAP_FAULT:
      return SUNRISE_ENGINE_FAULT;
  }
  if (!made->is_started) wasm2c_core_instantiate(&made->core, NULL);
  made->is_started = true;
  return job(&made->core, task);
}

static sunrise_status run_until_it_fits(instance_job *job, const void *task) {
  if (!own && !allocate(FIRST_MEGABYTES)) return SUNRISE_OUT_OF_MEMORY;
  while (true) {
    const sunrise_status status = attempt(own, job, task);
    if (status != SUNRISE_OUT_OF_MEMORY && status != SUNRISE_ENGINE_FAULT) return status;
    const size_t megabytes = own->core.w2c_memory.capacity / PAGES_PER_MEGABYTE;
    const bool may_grow = own->core.w2c_memory.is_full && megabytes < SUNRISE_MOST_MEGABYTES;
    /* A trap leaves the core in the middle of its work. */
    discard(own);
    if (status == SUNRISE_ENGINE_FAULT || !may_grow || !allocate(GROWTH * megabytes)) return status;
  }
}

sunrise_status instance_run(instance_job *job, const void *task) {
  const arithmetic_mode callers = enter_default_mode();
  const sunrise_status status = run_until_it_fits(job, task);
  restore_mode(callers);
  return status;
}

u32 instance_load(w2c_core *core, const engine_image *image, u32 (*load)(w2c_core *, u32)) {
  u32 *address = &((instance *)core)->addresses[image->slot];
  if (*address == 0) {
    const u32 copy = reserve_doubles(core, image->length);
    memcpy(doubles_at(core, copy), image->numbers, image->length * sizeof(double));
    *address = load(core, copy);
  }
  return *address;
}
