import { InputError, type Refusal, RefusalError } from "@bvn/decompose";
import { explainRefusal, FormatError, type InputFile, locateError, summarise, writeRefusal } from "@bvn/formats";
import { type ProxyMarked, proxy } from "comlink";
import type { Decomposed, DownloadFormat, Failed, Job, Outcome, ProgressListener, Refused } from "../protocol";
import { Answer } from "./answer";
import { evidenceOf } from "./evidence";
import { layOut } from "./layout";
import { Network } from "./network";
import { paint } from "./painter";
import { readProblem, solveProblem } from "./problem";
import { remediesInAdvice, remediesOfRefusal } from "./remedies";
import { counted, spellerFor } from "./spell";

const MOST_EDGES_WHEN_SMALL = 100;
const MEDIA_TYPES: Readonly<Record<DownloadFormat, string>> = { json: "application/json", csv: "text/csv" };

type Read = Awaited<ReturnType<typeof readProblem>>;

/** What a worker offers the page. It keeps what its last `solve` found. */
export class Session {
  /** The page reaches its methods through this field, once `solve` has decomposed something. */
  answer!: Answer & ProxyMarked;
  private refusal?: Refusal;

  async solve(job: Job, onProgress: ProgressListener): Promise<Outcome> {
    let input: Read | undefined;
    try {
      input = await readProblem(job);
      return this.decomposed(input, job, onProgress);
    } catch (error) {
      if (input && error instanceof RefusalError) return this.refused(input, job, error.refusal);
      return failed(error, input);
    }
  }

  /** The number of terms that a job gives, or `undefined` if its strategy cannot meet the tolerance. */
  async countTerms(job: Job, onProgress: ProgressListener): Promise<number | undefined> {
    try {
      return solveProblem(await readProblem(job), job.settings, onProgress).terms.length;
    } catch (error) {
      if (error instanceof RefusalError) return undefined;
      throw error;
    }
  }

  /** The result or the refusal, as the command writes it. */
  download(format: DownloadFormat): Blob {
    const chunks = this.refusal ? [writeRefusal(this.refusal)] : this.answer.write(format);
    // A blob for each chunk lets its text be freed at once.
    return new Blob(
      Array.from(chunks, (chunk) => new Blob([chunk])),
      { type: MEDIA_TYPES[format] },
    );
  }

  private decomposed(input: Read, job: Job, onProgress: ProgressListener): Decomposed {
    const result = solveProblem(input, job.settings, onProgress);
    const network = Network.of(input, result.kind, job.settings);
    if (result.kind !== "graph" && result.scaling) network?.scale(result.scaling.rows, result.scaling.columns);
    this.answer = proxy(new Answer(input, result, network));
    return {
      kind: "decomposed",
      description: describe(input),
      notes: [input.summary, ...input.notes, ...(result.warning ? [result.warning] : [])],
      scene: network && layOut(network, job),
      summary: summarise(result, input),
      termCount: result.terms.length,
      isSmall: network !== undefined && network.weights.size <= MOST_EDGES_WHEN_SMALL,
    };
  }

  private refused(input: Read, job: Job, refusal: Refusal): Refused {
    this.refusal = { ...refusal, message: explainRefusal(refusal, input) };
    // Only symmetric permutations can fail on an odd cut. Other faults of a matrix show best by rows and columns.
    const matrixKind = refusal.code === "odd-cut" ? "symmetric" : "permutation";
    const network = Network.of(input, input.kind === "graph" ? "graph" : matrixKind, job.settings);
    return {
      kind: "refused",
      description: describe(input),
      notes: [
        input.summary,
        ...input.notes,
        ...(network && job.settings.scale ? ["the drawing shows the entries before scaling"] : []),
      ],
      scene: network && layOut(network, job),
      picture: network && paint(network, network.weights, spellerFor(input), evidenceOf(refusal, network)),
      message: explainRefusal({ ...refusal, remedies: [] }, input),
      remedies: remediesOfRefusal(refusal, input.kind === "graph"),
    };
  }
}

/** Words a fault of the input or of the settings, and throws any other. */
function failed(error: unknown, input?: InputFile): Failed {
  if (error instanceof FormatError)
    return { kind: "failed", message: error.message, remedies: remediesInAdvice(error.remedy) };
  if (!(error instanceof InputError)) throw error;
  if (input && error.code !== "bad-option") return failed(locateError(error, input));
  return { kind: "failed", message: error.reason, remedies: [] };
}

function describe(input: InputFile): string {
  if (input.kind === "matrix") return `a ${input.order}×${input.order} matrix`;
  return `a graph of ${counted(input.vertices.length, "vertex", "vertices")} and ${counted(input.edges.length, "edge")}`;
}
