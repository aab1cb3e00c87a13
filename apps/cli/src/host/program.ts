import { existsSync } from "node:fs";
import type { OutputFormat } from "@bvn/formats";
import type { Family } from "@bvn/internal/instances";
import { escapeControls } from "@bvn/internal/text";
import { Argument, Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { Failure, STATUS } from "../failure";
import type { CommandName, Flags, Request } from "../job";
import {
  asFlag,
  cellFlags,
  directionFlags,
  groupFlags,
  methodFlags,
  nameList,
  numberThat,
  outputFlags,
  problemFlags,
  searchFlags,
  seedFlag,
  toleranceFlag,
  wholeNumber,
} from "./flags";
import { EXAMPLES, OVERVIEW } from "./help";

const ALL_FORMATS: readonly OutputFormat[] = ["text", "json", "csv"];
const VERDICT_FORMATS: readonly OutputFormat[] = ["text", "json"];
const INPUT = "an edge list or a table, in any format that is read; - or nothing for standard input";

/** Turns the command line into a request, or into an exit status if there is nothing more to do, as after `--help`. */
export function parseArguments(argv: readonly string[]): Request | number {
  const program = defineProgram();
  let request: Request | number = STATUS.success;
  for (const command of program.commands) {
    command.action(() => {
      request = requestFrom(command);
    });
  }
  program.on("command:*", ([word]: string[]) => {
    if (existsSync(word)) throw new Failure(`a command must come first, as in: bvn decompose ${word}`);
    throw new Failure(`there is no command "${word}"; choose from ${Object.keys(EXAMPLES).join(", ")}`);
  });
  try {
    program.parse(argv);
    return request;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? STATUS.success : STATUS.unusable;
  }
}

function defineProgram(): Command {
  const program = new Command("bvn")
    .description("Write a weighted graph as a sum of perfect matchings, or a matrix as a sum of permutations.")
    .version(version)
    .addHelpText("after", OVERVIEW)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({
      outputError: (text, write) =>
        write(
          `bvn: ${escapeControls(
            text
              .trim()
              .replace(/^error: /, "")
              .replace("\n(Did", " (Did"),
          )}\n`,
        ),
    })
    .exitOverride();
  const define = (name: CommandName, summary: string, groups: Record<string, Option[]>): Command => {
    const command = program
      .command(name)
      .description(summary)
      .addHelpText("after", `\nExamples:\n${EXAMPLES[name]}`)
      .showHelpAfterError(`bvn: see bvn ${name} --help`);
    for (const [heading, options] of Object.entries(groups)) {
      for (const option of options) command.addOption(option.helpGroup(`${heading}:`));
    }
    return command;
  };

  const problemInput = (): Option[] => [
    asFlag("graph", "symmetric", "permutation", "allocation"),
    ...directionFlags(),
    ...cellFlags(),
  ];

  define("decompose", "write a graph, a matrix or a table as a mixture of outcomes", {
    Problem: [...problemFlags(), ...groupFlags()],
    Method: methodFlags(),
    Input: problemInput(),
    Output: outputFlags(ALL_FORMATS),
  }).argument("[file]", INPUT);

  define("draw", "draw one outcome that anyone can repeat from its seed", {
    Draw: [new Option("--seed <text>", "any text, such as a beacon's value (default: a random one, which is printed)")],
    Problem: [...problemFlags(), ...groupFlags()],
    Input: problemInput(),
    Output: outputFlags(ALL_FORMATS),
  }).argument("[file]", "what decompose takes, or its result JSON; - or nothing for standard input");

  define("schedule", "put links or traffic into slots, in the least time", {
    Problem: [
      new Option("--delay <time>", "what it takes to switch to each slot, in the demands' unit"),
      new Option("--whole", "make every duration a whole number"),
    ],
    Method: [...searchFlags("the search under a delay"), seedFlag("varies the search")],
    Input: [...directionFlags(), ...cellFlags()],
    Output: outputFlags(ALL_FORMATS),
  }).argument("[file]", INPUT);

  define("match", "find one best assignment of a table, or matching of a graph", {
    Problem: [
      new Option(
        "--objective <goal>",
        "the most weight, the most pairs, or a perfect matching with the least weight or the heaviest lightest edge",
      )
        .choices(["heaviest", "largest", "lightest", "bottleneck"])
        .default("heaviest"),
      new Option("--max-cardinality", "pair as many as can be, and take the best of those; an assignment always does"),
    ],
    Input: [
      asFlag("graph", "assignment"),
      new Option("--keep-zeros", "a symmetric matrix's zeros are weights, not missing edges"),
      ...cellFlags("another edge"),
    ],
    Output: outputFlags(ALL_FORMATS),
  }).argument("[file]", INPUT);

  define("check", "say whether a decomposition exists, and if not, why", {
    Problem: [...problemFlags(), ...groupFlags()],
    Input: problemInput(),
    Output: outputFlags(VERDICT_FORMATS),
  }).argument("[file]", INPUT);

  define("verify", "check a result, a schedule or a draw against its input", {
    Problem: [toleranceFlag("also demand that the error is at most this share of the total"), ...groupFlags()],
    Input: [...directionFlags(), ...cellFlags()],
    Output: outputFlags(VERDICT_FORMATS),
  })
    .argument("<input>", "the graph or table, or the result that a draw is from; - for standard input")
    .argument("<result>", "its result JSON; - for standard input");

  define("sample", "draw matchings from a result, in proportion to their coefficients", {
    Draw: [
      seedFlag("makes the draw repeatable (default: a random one, which is reported)"),
      new Option("-n, --count <n>", "how many to draw").argParser(wholeNumber(1)).default(1),
    ],
    Output: outputFlags(ALL_FORMATS),
  }).argument("[result]", "a result JSON; - or nothing for standard input");

  define("oddcut", "find the lightest cut with an odd number of vertices on each side", {
    Problem: [new Option("--terminals <a,b,...>", "count only these vertices: a minimum T-cut").argParser(nameList)],
    Input: cellFlags("another edge"),
    Output: outputFlags(ALL_FORMATS),
  }).argument("[file]", INPUT);

  define("generate", "make a random graph that has a decomposition", {
    Instance: [
      seedFlag("varies the graph").default(1),
      new Option("--max-coefficient <n>", "coefficients run from 1 to this").argParser(wholeNumber(1)).default(10),
    ],
    Output: outputFlags(ALL_FORMATS),
  })
    .addArgument(
      new Argument("<family>", "uniform matchings, or ones with odd cuts that are tight, or nearly so").choices([
        "planted",
        "tight",
        "near",
      ] satisfies Family[]),
    )
    .argument(
      "<vertices>",
      "an even number",
      numberThat("an even number, at least 2", (count) => count >= 2 && count % 2 === 0),
    )
    .argument("<matchings>", "how many to add up", wholeNumber(1));
  return program;
}

function checkTogether({ as, partial, scale, abs, directed, rowGroups, columnGroups }: Flags): void {
  const clashes: [isWrong: boolean | undefined, message: string][] = [
    [
      partial && (as === "symmetric" || as === "allocation"),
      `--partial needs a graph or --as permutation, not --as ${as}`,
    ],
    [(scale || abs) && (as === "graph" || as === "allocation"), `--scale and --abs need a matrix, not --as ${as}`],
    [directed && (as === "graph" || as === "symmetric"), `--as ${as} has no direction, so it takes no --directed`],
    [
      (rowGroups ?? columnGroups) !== undefined && as !== undefined && as !== "allocation",
      `groups need an allocation, not --as ${as}`,
    ],
  ];
  const [, message] = clashes.find(([isWrong]) => isWrong) ?? [];
  if (message) throw new Failure(message);
}

/** Commander has checked each flag and argument against its declaration above. */
function requestFrom(command: Command): Request {
  const name = command.name() as CommandName;
  const { undirected, ...parsed } = command.opts<Partial<Flags> & { undirected?: true }>();
  const seedText =
    name === "draw" && parsed.seed !== undefined ? { seed: undefined, seedText: String(parsed.seed) } : undefined;
  const given = { ...parsed, ...(undirected && { directed: false }), ...seedText };
  const formats = command.options.find((option) => option.long === "--format")?.argChoices ?? [];
  const extension = /\.(json|csv)(?:\.gz)?$/i.exec(given.output ?? "")?.[1].toLowerCase();
  const format = given.format ?? ALL_FORMATS.find((each) => each === extension && formats.includes(each)) ?? "text";
  if (given.output === "") throw new Failure("-o needs the name of a file");
  const flags: Flags = { ...given, format, output: given.output === "-" ? undefined : given.output };
  checkTogether(flags);
  if (name === "generate") {
    const [family, vertexCount, matchingCount] = command.processedArgs;
    return { command: name, paths: [], flags: { ...flags, instance: { family, vertexCount, matchingCount } } };
  }
  if (command.args.length === 0 && process.stdin.isTTY) {
    throw new Failure(`${name} needs a file, or input on a pipe; see bvn ${name} --help`);
  }
  const paths = command.args.length > 0 ? command.args : ["-"];
  if (paths.length === 2 && paths.every((path) => path === "-"))
    throw new Failure("only one file can be standard input");
  return { command: name, paths, flags };
}
