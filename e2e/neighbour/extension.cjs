// eslint-disable-next-line @typescript-eslint/no-require-imports
const { DocumentSymbol, languages, Location, Range, SymbolKind } = require("vscode");

/** Each object's whole first line, where storylint gives only its name. */
const objectsIn = (document) =>
  [...document.getText().matchAll(/^(\w+):.*/gm)].map(({ 0: line, 1: name, index }) => {
    const range = new Range(document.positionAt(index), document.positionAt(index + line.length));
    return new DocumentSymbol(name, "", SymbolKind.Object, range, range);
  });

exports.activate = () => {
  languages.registerDocumentSymbolProvider("tads3", { provideDocumentSymbols: objectsIn });
  languages.registerDefinitionProvider("tads3", {
    provideDefinition: (document, position) =>
      objectsIn(document)
        .filter(({ name }) => name === document.getText(document.getWordRangeAtPosition(position)))
        .map(({ range }) => new Location(document.uri, range)),
  });
};
