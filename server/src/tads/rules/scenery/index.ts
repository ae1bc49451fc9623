export { unimplementedNoun } from "./unimplemented-noun";
