/* WebAssembly's operations on vectors, by the names that wasm2c gives them, on the vector types of GCC and Clang. */
typedef f64 v128 __attribute__((vector_size(16)));
typedef u64 u64x2 __attribute__((vector_size(16)));
typedef s64 s64x2 __attribute__((vector_size(16)));
typedef u32 u32x4 __attribute__((vector_size(16)));
typedef s32 s32x4 __attribute__((vector_size(16)));
typedef u8 u8x16 __attribute__((vector_size(16)));

#define LANEWISE(type, a, operator, b) ((v128)((type)(a) operator(type)(b)))
#define EACH(function, a) ((v128){function((a)[0]), function((a)[1])})
#define REPLACE(type, a, lane, x) ({ type copy = (type)(a); copy[lane] = (x); (v128)copy; })

#ifdef __clang__
#define SHUFFLE(type, indices, a, b, ...) ((v128)__builtin_shufflevector((type)(a), (type)(b), __VA_ARGS__))
#else
#define SHUFFLE(type, indices, a, b, ...) ((v128)__builtin_shuffle((type)(a), (type)(b), (indices){__VA_ARGS__}))
#endif

#define v128_load_default32(memory, address) ACCESS(v128, address)
#define v128_store_default32(memory, address, a) (ACCESS(v128, address) = (a))
#define v128_load64_splat(memory, address) simde_wasm_f64x2_splat(ACCESS(f64, address))
#define v128_load64_zero(memory, address) ((v128){ACCESS(f64, address), 0})
#define v128_load64_lane0(memory, address, a) REPLACE(v128, a, 0, ACCESS(f64, address))
#define v128_load64_lane1(memory, address, a) REPLACE(v128, a, 1, ACCESS(f64, address))
#define v128_store64_lane0(memory, address, a) (ACCESS(f64, address) = (a)[0])
#define v128_store64_lane1(memory, address, a) (ACCESS(f64, address) = (a)[1])

#define v128_const(...) ((v128)(u8x16){__VA_ARGS__})
#define v128_i8x16_shuffle(a, b, ...) SHUFFLE(u8x16, u8x16, a, b, __VA_ARGS__)
#define f64x2_shuffle(a, b, first, second) SHUFFLE(v128, u64x2, a, b, first, second)
#define v128_f64x2_extract_lane(a, lane) ((a)[lane])
#define v128_i64x2_extract_lane(a, lane) (((u64x2)(a))[lane])
#define v128_i32x4_extract_lane(a, lane) (((u32x4)(a))[lane])
#define v128_f64x2_replace_lane(a, lane, x) REPLACE(v128, a, lane, x)
#define v128_i64x2_replace_lane(a, lane, x) REPLACE(u64x2, a, lane, x)
#define v128_i32x4_replace_lane(a, lane, x) REPLACE(u32x4, a, lane, x)
#define v128_i64x2_bitmask(a) ((u32)(((u64x2)(a))[0] >> 63 | ((u64x2)(a))[1] >> 63 << 1))

#define simde_wasm_v128_and(a, b) LANEWISE(u64x2, a, &, b)
#define simde_wasm_v128_or(a, b) LANEWISE(u64x2, a, |, b)
#define simde_wasm_v128_xor(a, b) LANEWISE(u64x2, a, ^, b)
#define simde_wasm_v128_not(a) ((v128) ~(u64x2)(a))
#define simde_wasm_v128_andnot(a, b) simde_wasm_v128_and(a, simde_wasm_v128_not(b))
#define simde_wasm_v128_any_true(a) ((((u64x2)(a))[0] | ((u64x2)(a))[1]) != 0)
#define simde_wasm_v128_bitselect(a, b, mask) \
  simde_wasm_v128_or(simde_wasm_v128_and(a, mask), simde_wasm_v128_andnot(b, mask))

#define simde_wasm_i64x2_make(x, y) ((v128)(u64x2){x, y})
#define simde_wasm_i64x2_splat(x) simde_wasm_i64x2_make(x, x)
#define simde_wasm_i64x2_add(a, b) LANEWISE(u64x2, a, +, b)
#define simde_wasm_i64x2_sub(a, b) LANEWISE(u64x2, a, -, b)
#define simde_wasm_i64x2_mul(a, b) LANEWISE(u64x2, a, *, b)
#define simde_wasm_i64x2_eq(a, b) LANEWISE(u64x2, a, ==, b)
#define simde_wasm_i64x2_ne(a, b) LANEWISE(u64x2, a, !=, b)
#define simde_wasm_i64x2_shl(a, n) ((v128)((u64x2)(a) << (u64)((n) & 63)))
#define simde_wasm_i64x2_shr(a, n) ((v128)((s64x2)(a) >> (s64)((n) & 63)))
#define simde_wasm_u64x2_shr(a, n) ((v128)((u64x2)(a) >> (u64)((n) & 63)))
#define simde_wasm_i64x2_all_true(a) (((u64x2)(a))[0] && ((u64x2)(a))[1])

#define simde_wasm_i32x4_splat(x) ((v128)(u32x4){x, x, x, x})
#define simde_wasm_i32x4_add(a, b) LANEWISE(u32x4, a, +, b)
#define simde_wasm_i32x4_sub(a, b) LANEWISE(u32x4, a, -, b)
#define simde_wasm_i32x4_mul(a, b) LANEWISE(u32x4, a, *, b)
#define simde_wasm_i32x4_eq(a, b) LANEWISE(u32x4, a, ==, b)
#define simde_wasm_i32x4_shl(a, n) ((v128)((u32x4)(a) << ((n) & 31)))
#define simde_wasm_f64x2_convert_low_i32x4(a) ((v128){((s32x4)(a))[0], ((s32x4)(a))[1]})

#define simde_wasm_f64x2_splat(x) ((v128){x, x})
#define simde_wasm_f64x2_add(a, b) ((a) + (b))
#define simde_wasm_f64x2_sub(a, b) ((a) - (b))
#define simde_wasm_f64x2_mul(a, b) ((a) * (b))
#define simde_wasm_f64x2_div(a, b) ((a) / (b))
#define simde_wasm_f64x2_neg(a) (-(a))
#define simde_wasm_f64x2_abs(a) simde_wasm_v128_and(a, simde_wasm_i64x2_splat(INT64_MAX))
#define simde_wasm_f64x2_eq(a, b) LANEWISE(v128, a, ==, b)
#define simde_wasm_f64x2_ne(a, b) LANEWISE(v128, a, !=, b)
#define simde_wasm_f64x2_lt(a, b) LANEWISE(v128, a, <, b)
#define simde_wasm_f64x2_le(a, b) LANEWISE(v128, a, <=, b)
#define simde_wasm_f64x2_gt(a, b) LANEWISE(v128, a, >, b)
#define simde_wasm_f64x2_ge(a, b) LANEWISE(v128, a, >=, b)
#define simde_wasm_f64x2_min(a, b) ((v128){FMIN((a)[0], (b)[0]), FMIN((a)[1], (b)[1])})
#define simde_wasm_f64x2_max(a, b) ((v128){FMAX((a)[0], (b)[0]), FMAX((a)[1], (b)[1])})
#define simde_wasm_f64x2_sqrt(a) EACH(wasm_sqrt, a)
#define simde_wasm_f64x2_floor(a) EACH(wasm_floor, a)
#define simde_wasm_f64x2_ceil(a) EACH(wasm_ceil, a)
#define simde_wasm_f64x2_trunc(a) EACH(wasm_trunc, a)
#define simde_wasm_f64x2_nearest(a) EACH(wasm_nearbyint, a)

#ifdef __SSE2__
#define simde_wasm_f64x2_pmin(a, b) __builtin_ia32_minpd(b, a)
#define simde_wasm_f64x2_pmax(a, b) __builtin_ia32_maxpd(b, a)
#else
#define simde_wasm_f64x2_pmin(a, b) simde_wasm_v128_bitselect(b, a, simde_wasm_f64x2_lt(b, a))
#define simde_wasm_f64x2_pmax(a, b) simde_wasm_v128_bitselect(b, a, simde_wasm_f64x2_lt(a, b))
#endif
