/* WebAssembly's operations on single numbers, by the names that wasm2c gives them. */
#include <math.h>

/* An access may be unaligned, and may read bytes that were written as another type. */
#define ACCESS(type, address) (((struct __attribute__((packed, may_alias)) { type value; } *)AT(address))->value)

#define i32_load_default32(memory, address) ACCESS(u32, address)
#define i32_load8_s_default32(memory, address) ((u32)ACCESS(s8, address))
#define i32_load8_u_default32(memory, address) ((u32)ACCESS(u8, address))
#define i32_load16_s_default32(memory, address) ((u32)ACCESS(s16, address))
#define i32_load16_u_default32(memory, address) ((u32)ACCESS(u16, address))
#define i64_load_default32(memory, address) ACCESS(u64, address)
#define i64_load8_s_default32(memory, address) ((u64)ACCESS(s8, address))
#define i64_load8_u_default32(memory, address) ((u64)ACCESS(u8, address))
#define i64_load16_s_default32(memory, address) ((u64)ACCESS(s16, address))
#define i64_load16_u_default32(memory, address) ((u64)ACCESS(u16, address))
#define i64_load32_s_default32(memory, address) ((u64)ACCESS(s32, address))
#define i64_load32_u_default32(memory, address) ((u64)ACCESS(u32, address))
#define f32_load_default32(memory, address) ACCESS(f32, address)
#define f64_load_default32(memory, address) ACCESS(f64, address)

#define i32_store_default32(memory, address, x) (ACCESS(u32, address) = (x))
#define i32_store8_default32(memory, address, x) (ACCESS(u8, address) = (u8)(x))
#define i32_store16_default32(memory, address, x) (ACCESS(u16, address) = (u16)(x))
#define i64_store_default32(memory, address, x) (ACCESS(u64, address) = (x))
#define i64_store8_default32(memory, address, x) (ACCESS(u8, address) = (u8)(x))
#define i64_store16_default32(memory, address, x) (ACCESS(u16, address) = (u16)(x))
#define i64_store32_default32(memory, address, x) (ACCESS(u32, address) = (u32)(x))
#define f32_store_default32(memory, address, x) (ACCESS(f32, address) = (x))
#define f64_store_default32(memory, address, x) (ACCESS(f64, address) = (x))

#define REINTERPRET(from, to, x) (((union { from source; to result; }){.source = (x)}).result)
#define f32_reinterpret_i32(x) REINTERPRET(u32, f32, x)
#define i32_reinterpret_f32(x) REINTERPRET(f32, u32, x)
#define f64_reinterpret_i64(x) REINTERPRET(u64, f64, x)
#define i64_reinterpret_f64(x) REINTERPRET(f64, u64, x)

#define I32_CLZ(x) ((x) ? __builtin_clz(x) : 32)
#define I64_CLZ(x) ((x) ? __builtin_clzll(x) : 64)
#define I32_CTZ(x) ((x) ? __builtin_ctz(x) : 32)
#define I64_CTZ(x) ((x) ? __builtin_ctzll(x) : 64)
#define I32_POPCNT __builtin_popcount
#define I64_POPCNT __builtin_popcountll
#define I32_ROTL(x, n) ((x) << ((n) & 31) | (x) >> (-(n) & 31))
#define I64_ROTL(x, n) ((x) << ((n) & 63) | (x) >> (-(n) & 63))
#define I32_ROTR(x, n) I32_ROTL(x, -(n))
#define I64_ROTR(x, n) I64_ROTL(x, -(n))

/* A division that C leaves undefined would end the caller's program. */
#define DIV_U(x, y) (UNLIKELY((y) == 0) ? FAULT : (x) / (y))
#define REM_U(x, y) (UNLIKELY((y) == 0) ? FAULT : (x) % (y))
#define DIV_S(x, y, least) (UNLIKELY((y) == 0 || ((y) == -1 && (x) == (least))) ? FAULT : (x) / (y))
#define REM_S(x, y) (UNLIKELY((y) == 0) ? FAULT : (y) == -1 ? 0 : (x) % (y))
#define I32_DIV_S(x, y) ((u32)DIV_S((s32)(x), (s32)(y), INT32_MIN))
#define I64_DIV_S(x, y) ((u64)DIV_S((s64)(x), (s64)(y), INT64_MIN))
#define I32_REM_S(x, y) ((u32)REM_S((s32)(x), (s32)(y)))
#define I64_REM_S(x, y) ((u64)REM_S((s64)(x), (s64)(y)))

#define TRUNCATE_SIGNED(type, x, bound, least, most) \
  (UNLIKELY(!(fabs(x) < (bound))) ? ((x) > 0 ? (most) : (x) < 0 ? (least) : 0) : (type)(x))
#define I32_TRUNC_SAT_S_F64(x) ((u32)TRUNCATE_SIGNED(s32, x, 0x1p31, INT32_MIN, INT32_MAX))
#define I64_TRUNC_SAT_S_F64(x) ((u64)TRUNCATE_SIGNED(s64, x, 0x1p63, INT64_MIN, INT64_MAX))
#define I32_TRUNC_SAT_U_F64(x) (!((x) > -1) ? 0 : (x) < 0x1p32 ? (u32)(x) : UINT32_MAX)
#define I64_TRUNC_SAT_U_F64(x) (!((x) > -1) ? 0 : (x) < 0x1p64 ? (u64)(x) : UINT64_MAX)

#define wasm_quiet(x) (x)
#define wasm_quietf(x) (x)
#define wasm_fabs fabs
#define wasm_sqrt sqrt
#define wasm_floor floor
#define wasm_ceil ceil
#define wasm_trunc trunc
#define wasm_nearbyint rint

/* Unlike fmin and fmax, these pass on a NaN, and order −0 before 0. */
OPERATION f64 FMIN(f64 x, f64 y) {
  if (UNLIKELY(isunordered(x, y))) return NAN;
  return f64_reinterpret_i64(i64_reinterpret_f64(x < y ? x : y) | i64_reinterpret_f64(y < x ? y : x));
}

OPERATION f64 FMAX(f64 x, f64 y) {
  if (UNLIKELY(isunordered(x, y))) return NAN;
  return f64_reinterpret_i64(i64_reinterpret_f64(x > y ? x : y) & i64_reinterpret_f64(y > x ? y : x));
}
