import type { Expression } from "../../syntax/ast";
import type { World, WorldObject } from "../../world";

export interface Menu {
  readonly menu: WorldObject;
  readonly options: readonly { readonly key: Expression | undefined; readonly value: Expression }[];
}

/** Each `TextMenu` whose options are written out, unless the game replaces the module's `method`. */
export function menusIn(world: World, method: string): Menu[] {
  return world.instancesOf("TextMenu").flatMap((menu) => {
    const table = menu.get("menuOptions")?.node;
    const isPlain = (menu.get(method)?.owner.name ?? "TextMenu") === "TextMenu";
    return table?.kind === "table" && isPlain && menu.isFullyKnown ? [{ menu, options: table.entries }] : [];
  });
}

/** For a rule's help. */
export function menuExample(options: string): string[] {
  return [
    "class TextMenu: object menuOptions = nil;",
    "mainMenu: TextMenu",
    `    menuOptions = static [${options}]`,
    `    showHelp() { "Type a word. "; }`,
    ";",
  ];
}
