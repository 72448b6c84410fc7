// Tables as people save them.
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { decode } from "../../cli/batch/decode.js";
import { LineReader } from "../../cli/batch/lines.js";
import { sunrise, tsilBasis } from "../../sunrise/index.js";
import { runCli } from "../support/cli.js";

function batch(input, ...args) {
  const run = runCli(["batch", "--format", "csv", ...args], { input });
  return { ...run, rows: parse(run.stdout, { columns: true }) };
}

const F0 = (masses, p2, options) => String(sunrise(masses, p2, options).values[0].re);
const EXPECTED = [F0([1.5, 2, 3], -1500), F0([1, 9, 200], 0.25)];
const CSV = "m1,m2,m3,p2\n1.5,2,3,-1500\n1,9,200,0.25\n";
const JSONL = '{"m1":1.5,"m2":2,"m3":3,"p2":-1500}\n{"p2":"0.25","m1":1,"m2":9,"m3":200}\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["commas", CSV],
  ["semicolons with decimal commas", "m1;m2;m3;p2\n1,5;2;3;-1,5E+03\n1;9;200;0,25\n"],
  ["semicolons with points", CSV.replaceAll(",", ";")],
  ["tabs", CSV.replaceAll(",", "\t")],
  ["tabs that align", CSV.replaceAll(",", "\t\t")],
  ["tabs with decimal commas", CSV.replaceAll(",", "\t").replaceAll(".", ",")],
  ["spaces and a remark", "  m1  m2   m3    p2\n 1.5   2    3 -1500 ! above\n   1   9  200  0.25\n"],
  ["spaces and quotes", '"a b"  "m1" "m2" "m3" "p2"\n"" 1.5 2 3 -1500\n"c d"  1 9 200 0.25\n'],
  ["spaces after commas", CSV.replaceAll(",", ", ")],
  ["quotes everywhere", CSV.replace(/[^,\n]+/g, '"$&"')],
  ["a byte-order mark and CRLF", `\uFEFF${CSV.replaceAll("\n", "\r\n")}`],
  ["CR, and no last line end", CSV.trim().replaceAll("\n", "\r")],
  ["UTF-16LE", utf16(`\uFEFF${CSV}`)],
  ["UTF-16BE", utf16(`\uFEFF${CSV}`).swap16()],
  ["UTF-16 without a mark", utf16(CSV)],
  ["titles in another case and order", "P^2,M_3,m1,M2\n-1500,3,1.5,2\n0.25,200,1,9\n"],
  ["units", CSV.replace(/.*/, "m1 [GeV],m2 (GeV),m3,p² [GeV²]")],
  [
    "title, comment and empty lines",
    `sep=,\nScan of m1 m2 m3 p2\n\n% run 7\n${CSV.replace("\n1,", "\n\n,,,\n# b\n1,")}`,
  ],
  ["a header in a comment", "# m1,m2,m3,p2\n1.5e+00 2 3 -1.5e+03\n1 9 200 2.5e-01\n"],
  ["a separator at the end of each line", CSV.replaceAll("\n", ",\n")],
  ["two files joined", CSV.replace("\n1,", "\n\uFEFFm1,m2,m3,p2\n1,")],
  ["Fortran and Mathematica", "m1 m2 m3 p2\n1.5D+00 2.d0 3. -1.5*^3\n1 9 2*^2 2.5`*^-1\n"],
  ["JSON Lines", `// points\n${JSONL}`],
])("reads %s", (_, input) => {
  const { rows, stderr, status } = batch(input);
  expect([status, stderr]).toEqual([0, ""]);
  expect(rows.map((row) => row.F0_re)).toEqual(EXPECTED);
});

test("reads a table without a header by --columns", () => {
  const { rows } = batch("-1500 1.5 2 3\n0.25 1 9 200\n", "--columns", "p2,m1,m2,m3");
  expect(rows.map((row) => row.F0_re)).toEqual(EXPECTED);
});

test("takes a complex p² and a scale from the row, or else the scale from the flag", () => {
  const { rows } = batch("m1,m2,m3,Re(p2),Im(p2),µ\n1,2,3,-50,-2,7\n1,2,3,-50,,\n", "--mu", "9");
  const expected = [F0([1, 2, 3], { re: -50, im: -2 }, { mu: 7 }), F0([1, 2, 3], -50, { mu: 9 })];
  expect(rows.map((row) => row.F0_re)).toEqual(expected);
});

test("reads TSIL's columns", () => {
  const { S, T } = tsilBasis(0, 4, 9, 50, 7);
  const expected = { S_im: String(S.im), Tx_re: "Infinity", Ty_re: String(T[1].re) };
  expect(batch("x y z s Q2\n0 4 9 50 7\n", "--convention", "tsil").rows).toMatchObject([expected]);
  expect(batch("x y z s\n0 4 9 50\n", "--convention", "tsil", "--qq", "7").rows).toMatchObject([expected]);
});

describe("a number that may have a thousands separator", () => {
  const firstMasses = (input, ...args) => batch(input, ...args).rows.map((row) => row.m1);

  test("follows the decimal mark that a later row shows", () => {
    expect(firstMasses("m1\tm2\tm3\tp2\n91,188\t1\t1\t1\n0,5\t1\t1\t1\n")).toEqual(["91.188", "0.5"]);
    expect(firstMasses("m1;m2;m3;p2\n91.188;1;1;1\n0.5;1;1;1\n")).toEqual(["91.188", "0.5"]);
  });

  test("follows --decimal, or else the custom of the separator", () => {
    expect(firstMasses('m1,m2,m3,p2\n"91,188",1,1,1\n', "--decimal", "comma")).toEqual(["91.188"]);
    expect(firstMasses("m1;m2;m3;p2\n91,188;1;1;1\n")).toEqual(["91.188"]);
  });

  test.each([
    'm1,m2,m3,p2\n"1,500",1,1,1\n',
    "m1;m2;m3;p2\n1.500;1;1;1\n",
    "m1 m2 m3 p2\n1,500 1 1 1\n",
    "m1 m2 m3 p2\n1.500 1 1 1\n0,5 1 1 1\n",
    "m1 m2 m3 p2\n1.500 1 1 1\n1.000.000 1 1 1\n",
  ])("is otherwise refused: %j", (input) => {
    expect(batch(input).stderr).toMatch(/line 2: m1 is ambiguous: .* use --decimal/);
  });
});

test("reports each bad row with its line and cause, and writes the good ones", () => {
  const lines = [
    ["label,m1,m2,m3,p2"],
    ["units,GeV,GeV,GeV,GeV2", /m1 must be a finite number, not "GeV"/],
    ['"two'],
    ['lines",1,2,3,4'],
    ["negative,1,-2,3,4", /m2 must not be negative/],
    ["empty,1,2,,4", /m3 is empty/],
    ["short,1,2,3", /expected 5 cells, but found 4/],
    ["long,1,5,2,3,4", /expected 5 cells, but found 6/],
    ['"open,1,2,3,4', /a quotation mark is never closed/],
    ['5" disk,1,2,3,4'],
    ['grouped,1,2,3,"1,234.5"', /p2 must be written without thousands separators/],
    ["#N/A,#N/A,2,3,4", /m1 must be a finite number/],
    ["last,1,2,3,4"],
  ];
  const { rows, stderr, status } = batch(lines.map(([text]) => text).join("\r\n"));
  expect(status).toBe(2);
  expect(rows.map((row) => row.label)).toEqual(["two\nlines", '5" disk', "last"]);
  const reports = lines.flatMap(([, cause], i) => (cause ? [new RegExp(`line ${i + 1}: ${cause.source}`)] : []));
  expect(stderr.match(/^error.*/gm)).toEqual(reports.map((report) => expect.stringMatching(report)));
  expect(stderr).toContain("3 rows written, 8 bad rows left out");
});

test("a row shifted by a decimal comma is not saved by its empty last cell", () => {
  expect(batch("m1,m2,m3,p2,note\n1,5,2,3,4,\n")).toMatchObject({ status: 2, rows: [] });
});

test("reports bad JSON rows", () => {
  const good = '{"m1":1,"m2":2,"m3":3,"p2":4}';
  const input = ['{"m1":1', good, good.replace("4", "null"), '{"m1":1}', good.replace("}", ',"p2":5}'), "[1]"];
  const { rows, stderr } = batch(input.join("\n"));
  expect(rows).toHaveLength(1);
  expect(stderr).toMatch(
    /1: not one complete.*\n.*3: p2 is empty\n.*4: m2, m3, p2 are.*\n.*5: both.*\n.*6: not a JSON/,
  );
});

test("says so when a comment could be a row", () => {
  const { rows, stderr } = batch('run,m1,m2,m3,p2\n#1,1,2,3,4\n"#2",1,2,3,4\n');
  expect(rows.map((row) => row.run)).toEqual(["#2"]);
  expect(stderr).toContain("line 2: skipped as a comment");
});

test("a legacy code page is not guessed, but may be named", () => {
  const input = Buffer.from("name,m1,m2,m3,p2\nM\xfcller \x80,1,2,3,4\n", "latin1");
  expect(batch(input)).toMatchObject({ status: 2, stderr: expect.stringMatching(/line 2: .*--encoding/) });
  expect(batch(input, "--encoding", "windows-1252").rows[0].name).toBe("Müller €");
});

test.each([
  ["nothing", "\n\n", /it is empty/],
  ["no header", "1,2,3,4\n", /line 1: no header .* --columns m1,m2,m3,p2/],
  ["a missing column", "title\nm1,m2,p2\n1,2,3\n", /line 2: m3 is missing/],
  ["the other convention without its scale", "x,y,z,s\n1,2,3,4\n", /need --convention tsil/],
  ["a column twice", "m1,M1,m2,m3,p2\n", /both "m1" and "M1"/],
  ["mixed units", "m1 [GeV],m2 [MeV],m3,p2\n", /same unit/],
  ["a squared mass as a mass", "m1 [GeV^2],m2,m3,p2\n", /not that of a mass/],
  ["a second, different header", `${CSV}p2,m1,m2,m3\n1,2,3,4\n`, /line 4: this header differs/],
  ["a JSON array", '[{"m1":1}]', /one JSON document/],
  ["a workbook", "PK\x03\x04", /save it as CSV/],
  ["an endless line", "1".repeat(1_100_000), /line 1 is longer/],
])("stops at %s", (_, input, message) => {
  expect(batch(input)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test.each(["utf8", "utf16le"])("lines do not depend on where a %s stream is cut", async (encoding) => {
  async function* byteByByte() {
    for (const byte of Buffer.from("\uFEFFμ😀\r\n\r\nb\rc\n", encoding)) yield Buffer.of(byte);
  }
  const reader = new LineReader(decode(byteByByte()));
  const texts = [];
  for (let line = await reader.next(); line; line = await reader.next()) texts.push(line.text);
  expect(texts).toEqual(["μ😀", "", "b", "c"]);
});
