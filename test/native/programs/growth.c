/* Jobs that need more than a thread's first memory, and more than can be had. */
#include "check.h"
#include "engine/instance.h"
#include "sunrise.h"

static sunrise_status take(w2c_core *core, const void *bytes) {
  const u32 count = *(const u32 *)bytes / sizeof(double), address = reserve_doubles(core, count);
  doubles_at(core, address)[count - 1] = 1;
  w2c_core_releaseFrom(core, address);
  return SUNRISE_CONVERGED;
}

static double bubble(void) {
  sunrise_value value;
  CHECK(sunrise_B(1, 3, 30, 0, 1, &value) == SUNRISE_CONVERGED);
  return value.re;
}

int main(void) {
  const double before = bubble();
  CHECK(instance_run(take, &(u32){20 << 20}) == SUNRISE_CONVERGED);
  CHECK(bubble() == before);
  CHECK(instance_run(take, &(u32){50 << 20}) == SUNRISE_OUT_OF_MEMORY);
  CHECK(bubble() == before);
  return report();
}
