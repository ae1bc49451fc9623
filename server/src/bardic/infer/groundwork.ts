import type { Sliced } from "../../core/slices";
import type { BardicStory } from "../story";
import { sureFaultsIn } from "./faults";
import { unsetReadsIn } from "./unset";

/** The long analyses that several rules ask for. */
export function* groundwork(story: BardicStory): Sliced {
  yield* sureFaultsIn.inSlices(story);
  yield* unsetReadsIn.inSlices(story);
}
