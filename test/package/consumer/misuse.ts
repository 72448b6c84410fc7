// Each line must be a type error, which it would not be if a type had decayed to `any`.
import { sunrise, tsilBasis } from "sunrise-integrals";
import { solve } from "./solver/index.js";

// @ts-expect-error
sunrise([1, 2, 3], "4");
// @ts-expect-error
sunrise([1, 2, 3], 4, { method: "euler" });
// @ts-expect-error
sunrise([1, 2, 3], 4).values[0].real;
// @ts-expect-error
tsilBasis(1, 2, 3, 4, 5).errors.S.abs;
// @ts-expect-error
solve({ m1: 1, m2: 2 }, 4);
// @ts-expect-error
solve({ m1: 1, m2: 2, mu: 3 }, 4, { start: "nowhere" });
