import {
  PLAY_BUSY,
  PLAY_CHANGED,
  type PlayRequest,
  type PlayView,
  type Problem,
  type ReaderRequest,
  type SavedWalkthrough,
  type SourceLocation,
  type Spot,
} from "@storylint/shared/play";
import { setTimeout } from "node:timers/promises";
import type { Finding } from "../core/finding";
import { basename, dirname } from "../core/paths";
import { lineNumberOf } from "../core/text";
import { mapOf, spanOfPlace } from "../map/story-map";
import { engineFor } from "../toolchain/live/engine";
import { pinpointed } from "../toolchain/live/pinpoint";
import { heeded } from "../toolchain/live/heeded";
import { actionsOf, type Turn } from "../toolchain/live/playthrough";
import { Sitting } from "../toolchain/live/sitting";
import { Viewpoint } from "../toolchain/live/view";
import { sourceOfWord } from "../toolchain/live/wording";
import { ToolProblem } from "../toolchain/tool";
import { type Action, oneLine, textAction } from "../toolchain/walkthrough/action";
import { addWalkthrough, walkthroughFolder } from "../toolchain/walkthrough/files";
import { walkthroughOf } from "../toolchain/walkthrough/record";
import { parseScript, USUAL_SEED } from "../toolchain/walkthrough/script";
import type { Project } from "../workspace/project";
import { distrustOf, refusal, requireTrust, storyToActOn, toolsOf } from "./authors-code";
import { toLocation } from "./convert";
import type { Session } from "./session";
import { pathOfUri, uriOfPath } from "./uris";

/** What its run-time errors are published as. */
const SOURCE = "Play";
/** Lets a keystroke's findings go first. */
const PAUSE_MS = 25;

interface Open {
  readonly entry: string;
  readonly sitting: Sitting;
  readonly stopper: AbortController;
  /** Sends the panel what there is to show. */
  show(): void;
}

/** The one story that is being played in the editor. */
export class PlayDesk {
  #open: Open | undefined;
  /** Opening and closing happen in the order in which they were asked for. */
  #switching: Promise<unknown> = Promise.resolve();
  #faults: readonly Finding[] = [];

  constructor(private readonly session: Session) {
    let changes = 0;
    session.on("changed", async () => {
      if (!this.#open) return;
      const change = ++changes;
      await setTimeout(PAUSE_MS);
      if (change !== changes) return;
      await session.workspace.update();
      await this.#within((sitting) => sitting.refresh());
    });
    // Our own findings may place an error better than the compiler did.
    session.on("linted", () => this.#open?.sitting.errors.length && this.#open.show());
    session.on("configured", () => {
      const project = this.#open && this.#projectAt(this.#open.entry);
      if (project && distrustOf(session, project)) return this.#switchTo(undefined);
      return this.#open?.sitting.trouble && this.#within((sitting) => sitting.resume());
    });
    session.on("shutdown", () => this.#open?.stopper.abort());
  }

  async handle(request: PlayRequest): Promise<void> {
    if (request.type === "close") return this.#switchTo(undefined);
    if (request.type === "walkthrough") return this.#openWalkthrough(request);
    if (request.type !== "open" && request.type !== "from")
      return this.#within((sitting) => carryOut(request, sitting));
    const { uri } = request;
    const playing = this.#open && this.#projectAt(this.#open.entry);
    const sharing = uri === undefined ? [] : this.session.projectsOf(uri);
    const stays = playing && (sharing.length === 0 || sharing.includes(playing));
    await this.#switchTo(stays ? playing : storyToActOn(this.session, uri));
    await this.#within((sitting) => (request.type === "from" ? sitting.goTo(request.place) : sitting.resume()));
  }

  async save(name: string): Promise<SavedWalkthrough> {
    await this.#within((sitting) => sitting.refresh());
    if (!this.#open || this.#open.sitting.turns.length === 0) throw refusal("Nothing has been played yet.");
    const { entry, sitting } = this.#open;
    const { turns, seed, engine, errors } = sitting;
    if (errors.length > 0) throw refusal("The story does not build, so what was played may no longer be what it says.");
    const failed = turns.findIndex(({ scene }) => scene.obstacle || this.#heeded(scene.faults).some(isError));
    // An error is not recorded as the right answer.
    const answers = (failed < 0 ? turns : turns.slice(0, failed)).map(({ scene }) => engine.plainText(scene.output));
    try {
      const path = addWalkthrough(entry, name, walkthroughOf({ seed, actions: actionsOf(turns) }, answers));
      return { uri: uriOfPath(path), passes: failed < 0 };
    } catch (error) {
      throw error instanceof ToolProblem ? refusal(error.message) : error;
    }
  }

  /** The word in the source, or failing that the turn's passage or room. */
  locate({ turn, word }: Spot): SourceLocation | null {
    const [story, scene] = [this.#projectAt(this.#open?.entry)?.story, this.#open?.sitting.turns[turn]?.scene];
    if (!story || !scene) return null;
    const { place = "", entered } = scene;
    const span =
      (word && sourceOfWord(story, word.text, word.offset, [place, ...entered])) ?? spanOfPlace(story, place);
    return span ? toLocation(span, this.session.documents) : null;
  }

  async #openWalkthrough({ uri, text, line }: Extract<PlayRequest, { type: "walkthrough" }>): Promise<void> {
    const folder = dirname(pathOfUri(uri) ?? "/");
    const beside = this.session.workspace.projects.filter(({ root }) => walkthroughFolder(root.entry) === folder);
    const project = beside.find(({ root }) => root.entry === this.#open?.entry) ?? beside[0];
    if (!project) throw refusal("A walkthrough must be in a folder 'walkthroughs' beside its story.");
    const { seed = USUAL_SEED, steps, problems } = parseScript(text);
    if (problems[0]) throw refusal(`Line ${problems[0].line + 1}: ${problems[0].message}.`);
    await this.#switchTo(project);
    const actions = steps.map(({ action }) => action);
    // An input is sent with the step after it.
    const wanted = steps.findLastIndex((step) => step.line <= line && step.action.kind !== "input") + 1;
    await this.#within((sitting) => sitting.follow(actions, wanted, seed));
  }

  /** Work that the closing of the panel cuts short has not failed. */
  async #within(work: (sitting: Sitting) => Promise<void>): Promise<void> {
    await this.#switching;
    const open = this.#open;
    await (open && work(open.sitting))?.catch((error: unknown) => {
      if (!open?.stopper.signal.aborted) throw error;
    });
  }

  #switchTo(project: Project | undefined): Promise<void> {
    if (project) requireTrust(this.session, project);
    const switched = this.#switching.then(async () => {
      const old = this.#open;
      if (old?.entry === project?.root.entry) return;
      this.#publishFaults([]);
      this.#open = undefined;
      old?.stopper.abort();
      await old?.sitting.close();
      this.#open = project && (await this.#start(project));
    });
    this.#switching = switched.catch(() => undefined);
    return switched;
  }

  async #start({ story, root: { entry } }: Project): Promise<Open> {
    const { session } = this;
    const stopper = new AbortController();
    const tell = (method: string, params: object): void => {
      if (!stopper.signal.aborted) void session.connection.sendNotification(method, params);
    };
    const busy = (doing: string): void => tell(PLAY_BUSY, { doing });
    const engine = await engineFor(story, {
      files: session.workspace.files,
      control: { signal: stopper.signal, progress: busy },
      // The author may name an engine after being told that there is none.
      get tools() {
        return toolsOf(session, entry);
      },
    });
    const { title } = mapOf(story);
    const show = (): void => {
      if (stopper.signal.aborted) return;
      tell(PLAY_CHANGED, { story: session.documents.uriOf(entry), title, ...viewpoint.view() } satisfies PlayView);
      this.#publishFaults(sitting.turns);
    };
    const sitting = new Sitting(engine, { story: () => this.#projectAt(entry)?.story, busy, changed: show });
    const viewpoint = new Viewpoint(sitting, (findings) =>
      findings.map((finding) => this.#problemOf(pinpointed(finding, this.#projectAt(entry)))),
    );
    return { entry, sitting, stopper, show };
  }

  #publishFaults(turns: readonly Turn[]): void {
    const faults = faultsIn(turns);
    if (faults.length === this.#faults.length && faults.every((fault, at) => fault === this.#faults[at])) return;
    this.#faults = faults;
    const forcing = turns.findIndex(({ action }) => action?.kind === "force");
    const sure = forcing < 0 ? faults : faultsIn(turns.slice(0, forcing));
    const doubtful = faults
      .slice(sure.length)
      .map((fault) => ({ ...fault, hint: "This may come only from the forcing." }));
    const distinct = new Map(
      [...doubtful, ...sure].map((fault) => [`${fault.span.file.path} ${fault.span.start} ${fault.code}`, fault]),
    );
    this.#projectAt(this.#open?.entry)?.setOutsideFindings(SOURCE, [...distinct.values()]);
    this.session.relint();
  }

  #heeded(faults: readonly Finding[]): readonly Finding[] {
    const project = this.#projectAt(this.#open?.entry);
    return project ? heeded(project, faults) : faults;
  }

  #problemOf({ message, span }: Finding): Problem {
    const where = `${basename(span.file.path)}:${lineNumberOf(span)}`;
    return { message, where, location: toLocation(span, this.session.documents) };
  }

  #projectAt(entry: string | undefined): Project | undefined {
    return this.session.workspace.projects.find(({ root }) => root.entry === entry);
  }
}

const faultsIn = (turns: readonly Turn[]): Finding[] => turns.flatMap(({ scene }) => scene.faults);

const isError = ({ severity }: Finding): boolean => severity === "error";

function carryOut(request: ReaderRequest, sitting: Sitting): Promise<void> {
  switch (request.type) {
    case "choose": {
      const { choice, after } = request;
      const inputs = Object.entries(request.inputs).map(([name, value]): Action => {
        return { kind: "input", name, value: value.trim() };
      });
      return sitting.take([...inputs, choice ? textAction(choice.text, choice.nth) : { kind: "submit" }], after);
    }
    case "type":
      return sitting.take([textAction(oneLine(request.text))]);
    case "press":
      return sitting.take([{ kind: "key", key: request.text }]);
    case "back":
      return sitting.back(request.turn);
    case "forward":
      return sitting.forward();
    case "restart":
      return sitting.follow([], 0);
    case "reroll":
      return sitting.reroll();
    default:
      throw refusal(`'${(request as { type: string }).type}' is not a request of the Play panel.`);
  }
}
