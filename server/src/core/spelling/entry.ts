// The bits that the spelling table holds for a word in lower case. The build reads this file too.

/** From 0, for a name or a word that only the largest dictionaries have, to 15: about the log of its frequency. */
export const COMMONNESS = 0xf;
export const KNOWN = 1 << 4;
/** Set on the plain form alone: `walk`, not `walks`. */
export const NOUN = 1 << 5;
export const VERB = 1 << 6;
export const ADJECTIVE = 1 << 7;
export const ONLY_AMERICAN = 1 << 8;
export const ONLY_BRITISH = 1 << 9;
/** How every pronunciation of it starts. */
export const TAKES_AN = 1 << 10;
export const TAKES_A = 1 << 11;
/** It is only ever written with a capital. */
export const NAME = 1 << 12;
/** Only a list for word games has it, and such lists admit old spellings that are slips today. */
export const DOUBTFUL = 1 << 13;
/** It is an obscenity or a slur, and so counts as the rarest of words among corrections. */
export const RUDE = 1 << 14;
