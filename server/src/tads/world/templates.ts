import { addTo } from "../../core/collections";
import type { TemplateDeclaration, TemplateMark, TemplateSlot } from "../syntax/ast";
import type { WorldObject } from "./object";
import { settle } from "./settle";

/** The templates that a module has read so far. Modules that include the same headers share one. */
export class TemplateScope {
  readonly #next = new WeakMap<readonly TemplateDeclaration[], TemplateScope[]>();

  constructor(
    private readonly earlier?: TemplateScope,
    private readonly added: readonly TemplateDeclaration[] = [],
  ) {}

  /** This scope and the first `count` of `templates`. */
  plus(templates: readonly TemplateDeclaration[], count: number): TemplateScope {
    if (count === 0) return this;
    const scopes = this.#next.get(templates) ?? [];
    this.#next.set(templates, scopes);
    return (scopes[count] ??= new TemplateScope(this, templates.slice(0, count)));
  }

  /** In the order in which they were read. */
  get declarations(): TemplateDeclaration[] {
    const groups = [this.added];
    for (let scope = this.earlier; scope; scope = scope.earlier) groups.push(scope.added);
    return groups.reverse().flat();
  }
}

/** With `inherited` spelled out. */
export type Template = readonly TemplateSlot[];

interface Match {
  /** The property for each value. */
  readonly properties: readonly string[];
  readonly owner: WorldObject;
}

/** `inherited` multiplies templates; a class never needs more than a few. */
const MOST_TEMPLATES_OF_A_CLASS = 500;

/** Finds an object's template among those of one scope, as the compiler does. */
export class TemplateMatcher {
  /** `object template` is under the empty name. */
  readonly #byOwner = new Map<string, Template[]>();
  readonly #byMarks = new Map<string, Map<WorldObject, Match | undefined>>();

  constructor(scope: TemplateScope, objectNamed: (name: string) => WorldObject | undefined) {
    for (const { owner, slots } of scope.declarations) {
      const name = owner?.text ?? "";
      const inherited = slots.includes("inherited") ? this.templatesOf(objectNamed(name)?.superclasses ?? []) : [];
      for (const template of [...inherited.slice(0, MOST_TEMPLATES_OF_A_CLASS), []])
        addTo(
          this.#byOwner,
          name,
          slots.flatMap((slot) => (slot === "inherited" ? template : [slot])),
        );
    }
  }

  /** All that an object of these classes could use, depth first. */
  templatesOf(classes: readonly WorldObject[]): Template[] {
    const seen = new Set<WorldObject>();
    const pending = classes.toReversed();
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (seen.has(next)) continue;
      seen.add(next);
      for (const superclass of next.superclasses.toReversed()) pending.push(superclass);
    }
    return [...[...seen].map(({ name }) => name ?? "?"), ""].flatMap((name) => this.#byOwner.get(name) ?? []);
  }

  /** The property that each value sets; `undefined` where no template fits. */
  match(classes: readonly WorldObject[], marks: readonly TemplateMark[]): readonly string[] | undefined {
    const key = marks.join(" ");
    const matches = this.#byMarks.get(key) ?? new Map<WorldObject, Match | undefined>();
    this.#byMarks.set(key, matches);

    const bestAmong = (candidates: readonly WorldObject[]): Match | undefined => {
      let best: Match | undefined;
      for (const candidate of candidates) {
        const match = matches.get(candidate);
        if (match && (!best || match.owner.isA(best.owner.name ?? ""))) best = match;
      }
      return best;
    };
    for (const root of classes) {
      settle(
        root,
        (owner) => owner.superclasses,
        (owner) => matches.has(owner),
        (owner) => {
          const properties = this.#firstFit(owner.name ?? "?", marks);
          matches.set(owner, properties ? { properties, owner } : bestAmong(owner.superclasses));
        },
      );
    }
    return bestAmong(classes)?.properties ?? this.#firstFit("", marks);
  }

  #firstFit(owner: string, marks: readonly TemplateMark[]): string[] | undefined {
    for (const template of this.#byOwner.get(owner) ?? []) {
      const properties = fit(template, marks);
      if (properties) return properties;
    }
    return undefined;
  }
}

/** An optional slot takes a value whenever the rest still fit. */
function fit(template: Template, marks: readonly TemplateMark[]): string[] | undefined {
  if (marks.length > template.length) return undefined;
  const propertyOf = (slot: number, value: number): string | undefined =>
    template[slot]?.alternatives.findLast(({ mark }) => mark === marks[value])?.property.text;

  // Whether the slots from one on fit the values from one on.
  const width = marks.length + 2;
  const fits = new Uint8Array((template.length + 1) * width);
  const takes = (slot: number, value: number): boolean =>
    fits[(slot + 1) * width + value + 1] === 1 && propertyOf(slot, value) !== undefined;
  fits[template.length * width + marks.length] = 1;
  for (let slot = template.length - 1; slot >= 0; slot--)
    for (let value = 0; value <= marks.length; value++)
      if (takes(slot, value) || (template[slot]?.optional && fits[(slot + 1) * width + value]))
        fits[slot * width + value] = 1;
  if (!fits[0]) return undefined;

  const properties: string[] = [];
  for (let slot = 0; slot < template.length; slot++)
    if (takes(slot, properties.length)) properties.push(propertyOf(slot, properties.length) ?? "");
  return properties;
}
