export { equivalentVocabulary } from "./equivalent-vocabulary";
export { nameAndVocabularySwapped } from "./name-and-vocabulary-swapped";
export { nounHiddenByPlural } from "./noun-hidden-by-plural";
export { slashAfterPlural } from "./slash-after-plural";
export { unmatchableWord } from "./unmatchable-word";
export { vocabSections } from "./vocab-sections";
export { weakNoun } from "./weak-noun";
