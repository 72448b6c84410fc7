/* Each thread has an instance of the core, which is made at its first call and freed when it ends. */
#ifndef SUNRISE_INSTANCE_H
#define SUNRISE_INSTANCE_H

#include "engine/core.h"
#include "engine/engine.h"

/* A job is cut short and run again if the memory is too small. So it must hold nothing but the core's memory. */
typedef sunrise_status instance_job(w2c_core *core, const void *task);

#define instance_run KIT(instance_run)
sunrise_status instance_run(instance_job *job, const void *task);

/* The address of a model or a program. It stays loaded, so a job loads all that it needs before it reserves memory. */
#define instance_load KIT(instance_load)
u32 instance_load(w2c_core *core, const engine_image *image, u32 (*load)(w2c_core *, u32));

static inline u32 reserve_doubles(w2c_core *core, size_t count) {
  return w2c_core_reserve(core, (u32)(count * sizeof(double)));
}

static inline double *doubles_at(w2c_core *core, u32 address) {
  return (double *)(WASM_MEMORY(core) + address);
}

#endif
