import { RULES, type RuleEntry } from "@storylint/shared/protocol";
import { Uri, commands, languages, window, workspace } from "vscode";
import type { Feature } from "../feature";

const SCHEME = "storylint-rule";

/** Shows a rule's help beside the story. The command takes a code or a rule's name, or else asks for one. */
export const explain: Feature = ({ server, keep, command }) => {
  const rules = (): Promise<RuleEntry[]> => server.request(RULES);
  const pageOf = (rule: RuleEntry): Uri => Uri.from({ scheme: SCHEME, path: `/${rule.code} ${rule.name}.md` });

  keep(
    workspace.registerTextDocumentContentProvider(SCHEME, {
      async provideTextDocumentContent({ path }) {
        const rule = (await rules()).find((each) => pageOf(each).path === path);
        return rule && `# ${rule.code} ${rule.name}\n\n${rule.help}`;
      },
    }),
  );
  command("storylint.explain", async (wanted?: unknown) => {
    const all = await rules();
    const rule = all.find(({ code, name }) => wanted === code || wanted === name) ?? (await pick(all));
    if (rule) await commands.executeCommand("markdown.showPreviewToSide", pageOf(rule));
  });
};

async function pick(rules: RuleEntry[]): Promise<RuleEntry | undefined> {
  const here = codesOnCursorLine();
  const items = rules
    .toSorted((a, b) => Number(here.includes(b.code)) - Number(here.includes(a.code)))
    .map((rule) => ({ rule, label: rule.code, description: rule.name, detail: rule.finds.replaceAll("`", "") }));
  const options = {
    placeHolder: "A code, a rule's name or a few words",
    matchOnDescription: true,
    matchOnDetail: true,
  };
  return (await window.showQuickPick(items, options))?.rule;
}

function codesOnCursorLine(): unknown[] {
  const editor = window.activeTextEditor;
  if (!editor) return [];
  const line = editor.document.lineAt(editor.selection.active).range;
  return languages
    .getDiagnostics(editor.document.uri)
    .filter(({ range }) => range.intersection(line))
    .map(({ code }) => (typeof code === "object" ? code.value : code));
}
