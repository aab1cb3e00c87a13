// One spoilt cell or one stray row must not turn a table into another.
import { expect, test } from "vitest";
import { readFor } from "../src/index";
import { faultOf } from "./helpers";

const HEADER = "student,district,Oak,Elm,Pine\n";
const STUDENTS = "Bo,north,0.5,0.25,0.25\nChen,south,0,0.25,0.75\nDara,south,0.75,0.25,0\nEmil,north,1,0,0\n";
const GAMES = ["Ana,Bo,0", "Ana,Chen,1", "Bo,Dara,1", "Chen,Dara,2"];
const games = (edit = (row: string) => row) => `${GAMES.map(edit).join("\n")}\n`;

test.each([
  ["a spoilt first row is no header", `${HEADER}Ana,north,about 0.5,0.5,0\n${STUDENTS}`, /line 2.*"about 0.5"/],
  ["rows above a total are no title", `player,opponent,penalty\n${games()}Total,,4\n`, /line 6/],
  ["rows of HTML with no table round them", "<TR><TH>player</TH>\n<TH>opponent</TH>\n</TR>\n", /a web page/],
  [
    "a gap in JSON gets a remedy that JSON allows",
    '{"source":{"0":"a","1":"b"},"target":{"0":"b","1":"c"},"weight":{"0":1,"1":null}}',
    /the weight is missing; complete the edge, or remove it$/,
  ],
  ["an empty column of ends", `player,opponent,penalty\n${games((row) => row.replace(/^\w+/, ""))}`, /"player"/],
])("%s", async (_, text, cause) => {
  expect((await faultOf(readFor("match", text))).message).toMatch(cause);
});

test("a row of dashes below the header is skipped aloud", async () => {
  const read = await readFor("decompose", `${HEADER},,-,-,-\n${STUDENTS}`);
  expect(read).toMatchObject({ kind: "table", rowNames: ["Bo", "Chen", "Dara", "Emil"] });
  expect(read.summary).toMatch(/line 2: skipped/);
});

test("a column of remarks beside pairs is left out aloud", async () => {
  const read = await readFor("match", `player,opponent,penalty,Remarks\n${games((row) => `${row},checked`)}`);
  expect(read.kind === "graph" && read.edges.map(String)).toEqual(GAMES);
  expect(read.summary).toMatch(/; column "Remarks": left out/);
});
