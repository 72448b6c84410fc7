// A spec's name as that of a C library and header, a Fortran module and a Python package.

/** With its longest suffix, a name must stay within Fortran's limit. */
const LONGEST_NAME = 32;

/** A header, library or package of such a name would hide one that the build needs, or could not be imported. */
const TAKEN = new Set(
  [
    "sunrise sunrise_types sunrise_integrals tsil numpy ctypes enum types typing dataclasses pathlib test",
    "alloca assert complex ctype endian errno features fenv float limits locale math pthread sched setjmp signal",
    "stdarg stdbool stddef stdint stdio stdlib string strings time unistd gcc gfortran quadmath",
    "and async await break class continue def del elif else except finally for from global import lambda nonlocal",
    "not pass raise return try while with yield",
    "values errors point points status options parameters",
  ].flatMap((line) => line.split(" ")),
);

export function libraryName(specName: string): string {
  const words = specName.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  const name = words.join("_").slice(0, LONGEST_NAME).replace(/_$/, "");
  if (!/^[a-z]/.test(name)) return `system_${name || "solver"}`;
  // The shortest names, such as c and m, belong to the system's libraries.
  return TAKEN.has(name) || name.length < 3 ? `${name}_system` : name;
}
