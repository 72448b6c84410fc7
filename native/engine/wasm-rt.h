/* The state of the translated core. wasm2c's output asks for this file and these types by name. */
#ifndef SUNRISE_WASM_RT_H
#define SUNRISE_WASM_RT_H

#include <setjmp.h>
#include <stdbool.h>
#include <stdint.h>

enum { WASM_PAGE_BYTES = 1 << 16, WASM_TABLE_ROOM = 128 };

/* The memory lies at a fixed distance behind its instance and never moves, so no access has to load its address. */
enum { WASM_MEMORY_OFFSET = 1 << 13 };
#define WASM_MEMORY(instance) ((uint8_t *)(instance) + WASM_MEMORY_OFFSET)

/* The core is unreachable only where it gets no memory. Any other trap is a fault in it. */
enum { WASM_TRAP_UNREACHABLE = 1, WASM_TRAP_FAULT };

typedef struct {
  uint32_t pages;
  /* The pages that were allocated, and whether the core has asked for more. */
  uint32_t capacity;
  bool is_full;
  sigjmp_buf on_trap;
} wasm_rt_memory_t;

typedef void (*wasm_rt_function_ptr_t)(void);

typedef struct {
  struct {
    wasm_rt_function_ptr_t function;
    void *module_instance;
  } data[WASM_TABLE_ROOM];
} wasm_rt_funcref_table_t;

#endif
