// The kit as `make` builds it, through each language. One file holds these, since they share one compiled engine.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { B, selfEnergy } from "sunrise-integrals";
import { describe, expect } from "vitest";
import { solve } from "../../examples/hypergeometric/generated/index.js";
import { runCli, scratchDirectory } from "../support/cli.js";
import { codeBlocks } from "../support/markdown.js";
import { shell } from "../support/shell.js";
import { expectSameAsJavaScript } from "./questions.js";
import { lazyKit, linesOf, nativeTest, numbersOf, PROGRAMS, PYTHON, runProgram, WARNINGS } from "./support.js";

const make = `CFLAGS="-O2 ${WARNINGS}"`;
const kit = lazyKit({ make });
const PASSED = /^\d+ checks passed\n$/;

function expectExampleOutput(printed) {
  const line = (name, { re, im }) => `${name} = ${re.toFixed(11)} ${im.toFixed(11)}`;
  expect(linesOf(printed.replace(/ +/g, " "))).toEqual([
    line("M", selfEnergy([1, 2, 3, 4, 5], 30, 1).values.M),
    line("B", B(1, 3, 30, 1).value),
  ]);
}

/** Gives a function that runs a script with the package. */
function installed(directory) {
  const target = scratchDirectory();
  shell(
    `${PYTHON} -m pip install -q --no-index --no-deps --no-build-isolation --target "${target}" "${directory}"`,
    target,
  );
  return (script, input = "") => shell(`echo "${input}" | PYTHONPATH=. ${PYTHON} -W error "${script}"`, target);
}

describe("the C interface", () => {
  nativeTest("it gives every bit of what JavaScript gives", [], () => expectSameAsJavaScript(kit()));

  nativeTest("memory stays flat over a million calls and a hundred threads", [], () => {
    const [early, late] = numbersOf(runProgram(kit(), "memory.c", { libraries: "-lsunrise -pthread" }).stdout);
    expect(late).toBeLessThanOrEqual(1.05 * early);
  });

  nativeTest("the library neither prints nor exits, and all its symbols have its prefix", [], () => {
    const symbols = (flags) => linesOf(shell(`nm -P -g ${flags} libsunrise.a | grep -v ':$'`, kit()));
    expect(
      symbols("-u").filter((line) => /^_*(v?f?printf|f?puts|f?write|exit|abort|assert|sigaction)/.test(line)),
    ).toEqual([]);
    expect(symbols("--defined-only").filter((line) => !/^_?sunrise_/.test(line))).toEqual([]);
  });

  nativeTest("the example builds through pkg-config: as C, as C++, and installed", ["c++", "pkg-config"], () => {
    const prefix = scratchDirectory();
    const run = (compiler, folder) =>
      shell(
        `${compiler} ${WARNINGS} -pedantic examples/example.c $(PKG_CONFIG_PATH="${folder}" pkg-config --cflags --libs sunrise) -o example
        LD_LIBRARY_PATH="${prefix}/lib" ./example`,
        kit(),
      );
    expectExampleOutput(run("cc -std=c99", kit()));
    expectExampleOutput(run("c++ -x c++", kit()));
    shell(`make install PREFIX="${prefix}"`, kit());
    expectExampleOutput(run("cc", `${prefix}/lib/pkgconfig`));
  });

  nativeTest("the static libraries can go into a shared one", [], () => {
    const script = `cc -shared -fPIC -I. examples/tsil-example.c -L. -ltsil -lm -o libwhole.so
      cc -L. -lwhole -o example; LD_LIBRARY_PATH=. ./example`;
    expectExampleOutput(shell(script, kit()));
  });
});

describe("Fortran", () => {
  const run = (source) =>
    shell(
      `gfortran -std=f2018 ${WARNINGS} -ffpe-trap=invalid,zero,overflow sunrise.f90 "${source}" -L. -lsunrise -o example; ./example`,
      kit(),
    );

  nativeTest("the example works", ["gfortran"], () => expectExampleOutput(run("examples/example.f90")));

  nativeTest("so do derivatives, scans, bold functions and reasons", ["gfortran"], () => {
    expect(run(join(PROGRAMS, "calls.f90"))).toBe("qq must be positive, not -1\n");
  });
});

nativeTest("pip installs the Python package, which takes arrays", ["Python with NumPy"], () => {
  const run = installed(kit());
  expectExampleOutput(run(join(kit(), "examples/example.py")));
  expect(run(join(PROGRAMS, "arrays.py"))).toBe("done\n");
});

describe("TSIL's interface", () => {
  nativeTest("the example links with -ltsil -lm alone, and with the shared library", [], () => {
    const build = "cc -I. examples/tsil-example.c -o example";
    expectExampleOutput(shell(`${build} -L. -ltsil -lm; ./example`, kit()));
    expectExampleOutput(shell(`${build} -Lshared -ltsil -lm; LD_LIBRARY_PATH=shared ./example`, kit()));
  });

  nativeTest("C++ has it in both sizes", ["c++"], () => {
    for (const flags of ["-std=c++11", "-DTSIL_SIZE_DOUBLE"])
      expect(runProgram(kit(), "tsil.cpp", { compiler: "c++", flags }).stdout).toMatch(PASSED);
  });

  nativeTest("Fortran has it in a common block", ["gfortran"], () => {
    const { stdout } = runProgram(kit(), "tsil.f", { compiler: "gfortran", flags: "-Wno-unused-parameter" });
    const { values, Tbar, bold } = selfEnergy([1, 2, 3, 4, 5], 30, 7);
    const right = [
      values.M,
      values.Uxzuv,
      Tbar.values.Tuxv,
      values.Vyuzv,
      values.Byu,
      bold.values.Vuyxv[0],
      bold.values.Sxuv[1],
    ];
    expect(numbersOf(stdout)).toEqual(right.flatMap(({ re, im }) => [expect.closeTo(re, 12), expect.closeTo(im, 12)]));
  });

  nativeTest("it prints a page for people, and one for Mathematica", [], () => {
    const { stdout, stderr } = runProgram(kit(), "tsil-misuse.c");
    expect(stdout).toMatch(/^x = 0\.0{12}\ny = 2\.0{12}\n/);
    expect(stdout).toMatch(/^Mxyzuv {3}= {2}0\.554676283\d{7}, {2}0\.537149134\d{7}$/m);
    expect(stdout).toContain("Txuv     =  ComplexInfinity\n");
    expect(stderr).toMatch(/^SSuxv2 {3}= -4\.50{15} \+ {2}0\.0{16} I;$/m);
    const labels = (page) => page.match(/^\w+/gm);
    expect(labels(stdout)).toHaveLength(7 + 25 + 14 + 48);
    expect(labels(stderr)).toEqual(labels(stdout));
  });

  nativeTest("a mistake prints its cause, and exits", [], () => {
    runProgram(kit(), "tsil-misuse.c");
    const causes = {
      unset: "(TSIL_Evaluate): the data has no parameters",
      negative: "(TSIL_SetParameters): the squared mass z must not be negative",
      scale: "(TSIL_A): qq must be positive",
      nan: "(TSIL_Manalytic): s must be finite",
      early: "has not been evaluated",
      name: 'no function is called "Sxxv"',
      outside: "Syzv was not evaluated",
      vague: '"T" fits several functions',
      list: "only a subset was evaluated",
      pole: "must be 0, 1 or 2, not 3",
      bold: "TBAR has none",
    };
    for (const [mistake, cause] of Object.entries(causes)) {
      const run = spawnSync("./program", [mistake], { cwd: kit(), encoding: "utf8" });
      expect(run).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(cause) });
    }
  });
});

describe("a user's spec", () => {
  const kitOf = (name) => lazyKit({ spec: `examples/${name}/${name}.yaml`, make, engineFrom: kit });
  const [hypergeometric, bubble, banana] = ["hypergeometric", "bubble", "banana"].map(kitOf);
  const INPUT = "0.5 0.25 1.5 3";
  const expectSolution = (printed) =>
    expect(numbersOf(printed)).toEqual(solve({ a: 0.5, b: 0.25, c: 1.5 }, 3).values.flatMap(({ re, im }) => [re, im]));
  const run = (build) =>
    shell(`${build} ${WARNINGS} -L. -lhypergeometric -lm -o example; echo ${INPUT} | ./example`, hypergeometric());

  nativeTest("C solves it", [], () => expectSolution(run("cc -I. examples/example.c")));

  nativeTest("Fortran solves it", ["gfortran"], () =>
    expectSolution(run("gfortran hypergeometric.f90 examples/example.f90")),
  );

  nativeTest("Python solves it, on any sheet", ["Python with NumPy"], () => {
    const python = installed(hypergeometric());
    expectSolution(python(join(hypergeometric(), "examples/example.py"), INPUT));
    expect(python(join(PROGRAMS, "sheets.py"))).toBe("done\n");
  });

  nativeTest("an expansion gives the orders that it shows", [], () => {
    const printed = shell(
      "cc -I. examples/example.c -L. -lthree_loop_banana -lm -o example; echo 10 | ./example",
      banana(),
    );
    const { values } = JSON.parse(runCli(["solve", "examples/banana/banana.yaml", "--at", "10", "--json"]).stdout);
    expect(numbersOf(printed)).toEqual(values.flatMap(({ re, im }) => [re, im]));
  });

  nativeTest("one program links two kits, and hears of a broken domain", [], () => {
    const options = { flags: `-I"${bubble()}" -L"${bubble()}"`, libraries: "-lbubble -lsunrise" };
    expect(runProgram(kit(), "two-kits.c", options).stdout).toMatch(PASSED);
  });
});

nativeTest("the manual shows the examples that are run here", [], () => {
  const shown = { c: "example.c", fortran: "example.f90", python: "example.py" };
  for (const [language, file] of Object.entries(shown)) {
    const { code } = codeBlocks("docs/native.md").find(({ info }) => info === language);
    expect(code).toBe(readFileSync(join(kit(), "examples", file), "utf8"));
  }
});
