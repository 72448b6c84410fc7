// The kit under sanitizers, and under the other compiler. Without optimisation, these builds take a few seconds each.
import { describe, expect } from "vitest";
import { expectSameAsJavaScript } from "./questions.js";
import { lazyKit, linesOf, nativeTest, runProgram, WARNINGS } from "./support.js";

const PASSED = /^\d+ checks passed\n$/;

describe("with the address and undefined-behaviour sanitizers", () => {
  const flags = "-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all";
  const kit = lazyKit({ make: `libsunrise.a libtsil.a CFLAGS="${flags}" CPPFLAGS=-DSUNRISE_MOST_MEGABYTES=40` });
  const sanitized = (name, body) => nativeTest(name, ["sanitizers"], body);
  const expectSilentPass = (file, libraries) =>
    expect(runProgram(kit(), file, { flags, libraries })).toMatchObject({
      stdout: expect.stringMatching(PASSED),
      stderr: "",
    });

  sanitized("values are those of JavaScript", () => expectSameAsJavaScript(kit(), { flags }));
  sanitized("a bad call returns its status and its reason", () => expectSilentPass("statuses.c", "-lsunrise"));
  sanitized("threads call at once, and leave no memory behind", () => expectSilentPass("threads.c", "-ltsil -pthread"));
  sanitized("the memory grows, and running out of it is a status", () => expectSilentPass("growth.c", "-lsunrise"));

  for (const size of ["LONG", "DOUBLE"])
    sanitized(`TSIL's interface works with TSIL_SIZE_${size}`, () => {
      const { stdout, stderr } = runProgram(kit(), "tsil.c", { flags: `${flags} -DTSIL_SIZE_${size}` });
      expect(stdout).toMatch(PASSED);
      expect(linesOf(stderr)).toEqual([
        "WARNING (TSIL_GetFunction): Txuv has no finite value at these arguments",
        expect.stringMatching(/^WARNING \(TSIL_Sanalytic\): a value overflows/),
      ]);
    });
});

describe("with the thread sanitizer", () => {
  const flags = "-fsanitize=thread";
  const kit = lazyKit({ make: `libtsil.a CFLAGS=${flags}` });

  nativeTest("threads share nothing that they write", ["the thread sanitizer"], () => {
    expect(runProgram(kit(), "threads.c", { flags, libraries: "-ltsil -pthread" }).stdout).toMatch(PASSED);
  });
});

describe("with Clang, and the code for machines without SSE", () => {
  const kit = lazyKit({ make: `CC=clang CFLAGS="${WARNINGS} -U__SSE2__ -U__SSE2_MATH__"` });

  nativeTest("there is no warning, and values are those of JavaScript", ["clang"], () => {
    expectSameAsJavaScript(kit(), { compiler: "clang" });
    expect(runProgram(kit(), "statuses.c", { compiler: "clang", libraries: "-lsunrise" }).stdout).toMatch(PASSED);
  });
});
