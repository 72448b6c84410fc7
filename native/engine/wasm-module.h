/* What the translated core needs to run: traps, its memory and its table of functions. It is our own code, so no
   access is checked. The macros rely on the `instance` that each of its functions has. */
#include <float.h>
#include <stddef.h>
#include <string.h>

#if defined(__FAST_MATH__) || FLT_EVAL_METHOD == 1 || FLT_EVAL_METHOD == 2
#error "the error bounds need each operation rounded to a double: build for 64 bits, and without -ffast-math"
#endif
#if __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "the engine needs a little-endian machine"
#endif

/* An operation that these headers lack must stop the build. */
#pragma GCC diagnostic error "-Wimplicit-function-declaration"
/* A translation keeps every variable and label of the WebAssembly. */
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-const-variable"
#pragma GCC diagnostic ignored "-Wunused-label"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"

_Static_assert(sizeof(w2c_core) <= WASM_MEMORY_OFFSET, "the instance reaches into its memory");

#define OPERATION static inline __attribute__((always_inline, unused))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

__attribute__((noreturn, cold, noinline)) static void trap(w2c_core *instance, int cause) {
  siglongjmp(instance->w2c_memory.on_trap, cause);
}

#define UNREACHABLE trap(instance, WASM_TRAP_UNREACHABLE)
#define FAULT (trap(instance, WASM_TRAP_FAULT), 0)
#define FUNC_PROLOGUE
#define FUNC_EPILOGUE
#define assert(condition)

/* The core's only import serves long numbers, which the kit does not ask for. */
#define w2c_transport_reportProgress(transport, fraction)

/* The instance's owner allocates and frees the memory. */
#define wasm_rt_allocate_memory(memory, first_pages, ...) wasm_rt_grow_memory(memory, first_pages)
#define wasm_rt_free_memory(memory)
#define AT(address) (WASM_MEMORY(instance) + (address))
#define LOAD_DATA(memory, address, bytes, count) memcpy(AT(address), bytes, count)
#define memory_fill(memory, address, byte, count) memset(AT(address), byte, count)
#define memory_copy(to_memory, from_memory, to, from, count) memmove(AT(to), AT(from), count)

__attribute__((cold, noinline)) static u32 wasm_rt_grow_memory(wasm_rt_memory_t *memory, u32 more) {
  memory->is_full = more > memory->capacity - memory->pages;
  if (memory->is_full) return UINT32_MAX;
  memory->pages += more;
  return memory->pages - more;
}

typedef struct {
  enum { RefFunc } kind;
  const char *type;
  wasm_rt_function_ptr_t function;
  struct {
    void *unused;
  } tail_call;
  size_t module_offset;
} wasm_elem_segment_expr_t;

#define FUNC_TYPE_T(name) static const char name[]
#define wasm_rt_allocate_funcref_table(table, size, most) _Static_assert(size <= WASM_TABLE_ROOM, "too many functions")
#define wasm_rt_free_funcref_table(table)
#define CALL_INDIRECT(table, pointer, type, index, ...) ((pointer)table.data[index].function)(__VA_ARGS__)

static void funcref_table_init(wasm_rt_funcref_table_t *table, const wasm_elem_segment_expr_t *entries, u32 length,
                               u32 to, u32 from, u32 count, void *instance) {
  for (u32 k = 0; k < count; k++) {
    table->data[to + k].function = entries[from + k].function;
    table->data[to + k].module_instance = instance;
  }
}

#include "wasm-scalar.h"
#include "wasm-vector.h"
