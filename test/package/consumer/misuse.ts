// Each line must be a type error, which it would not be if a type had decayed to `any`.
import { sunrise, tsilBasis } from "sunrise-integrals";
import { solve } from "./solver/index.js";

// @ts-expect-error
sunrise([1, 2, 3], [4]);
// @ts-expect-error
sunrise([1, 2, 3], "4", { digits: 30 }).values[0].abs();
// @ts-expect-error
sunrise([1, 2, 3], 4, { method: "euler" });
// @ts-expect-error
sunrise([1, 2, 3], 4).values[0].real;
// @ts-expect-error
tsilBasis(1, 2, 3, 4, 5).errors.S.abs;
// @ts-expect-error
solve({ mass: 1 }, 4);
// @ts-expect-error
solve({ m: 1 }, 4, { start: "nowhere" });
