// The bits that the grammar table holds for each form of a word, in lower case. The build reads this file too.

/** The part of speech that the tagger gives it where nothing else decides. 0 is an unknown word. */
export const TAG = 0xf;
export const TAGS = {
  NOUN: 1,
  VERB: 2,
  ADJ: 3,
  ADV: 4,
  DET: 5,
  ADP: 6,
  PRON: 7,
  CCONJ: 8,
  SCONJ: 9,
  AUX: 10,
  NUM: 11,
  PART: 12,
} as const;

export const AS_NOUN = 1 << 4;
export const AS_PLURAL = 1 << 5;
/** `lead` or `leads`. */
export const AS_VERB = 1 << 6;
/** `led` or `leading`. */
export const AS_PARTICIPLE = 1 << 7;
export const AS_ADJECTIVE = 1 << 8;

/** In some sense it is a material, or says that a thing is made of one. */
export const MATERIAL = 1 << 9;

/** From 0 to 3: how much of its use is as a verb. */
export const VERB_SHARE_SHIFT = 10;

/** What it mostly means as a noun. 0 is an abstraction, or a place that has no look of its own. */
export const KIND_SHIFT = 12;
export const KINDS = {
  thing: 1,
  building: 2,
  /** One can be in it too, as in a building. */
  landscape: 3,
  /** What things are made of. */
  stuff: 4,
  person: 5,
  /** A thing in one of its lesser senses, as `pillar` is. */
  sometimes: 6,
  /** The same, but in a description it mostly tells where or how much, as `side` does. */
  seldom: 7,
} as const;
