// The types of "sunrise-integrals/runtime" outside this repository. There, a module of either generator may use them.
export * from "./index.js";
export type { AnyCase as Case, AnyChart as Chart, AnyModel as Model } from "./released/types.js";
