import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

/** Names, and notation, that read alike in every language. */
const NAMES =
  /\b(Dwiguna|Rp|Vasicek|Zillmer|Bahasa Indonesia|English|Inter Variable|[A-Z][A-Z\d]+|v|qx?)\b|lien\(attainedAge\)/g;
/** Names of keys, of headers and of the browser's classes. */
const CODE = /^(Enter|Tab|Escape|Home|End|Link|Request|Arrow\w+|Page(Up|Down)|([A-Z]+[a-z]*-)+[A-Z][a-z]+)$/;
/** Props and fields whose text is shown, however short. */
const SHOWN =
  /^(aria-label|label|title|subtitle|hint|note|blank|empty|placeholder|detail|otherwise|action|alt|xLabel)$/;
/** Those whose text never is. */
const UNSHOWN =
  /^(className|schema|tone|queryKey|d|transform|rel|accept|style|font|fontFamily|ON_SCREEN|DECLINED|FONT|OTHER_HEADINGS)$/;

const isMessage = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && /^(t|rich)$/.test(node.expression.getText());

/** What a piece of text is given to, past any choice between texts. */
function receiverOf(node: ts.Node): ts.Node {
  const { parent } = node;
  const passes =
    ts.isParenthesizedExpression(parent) ||
    ts.isJsxExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isTemplateExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    (ts.isBinaryExpression(parent) && /^(\?\?|\|\||&&|\+)$/.test(parent.operatorToken.getText()));
  return passes ? receiverOf(parent) : parent;
}

const nameOf = (node: ts.Node) =>
  ts.isJsxAttribute(node) || ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node) ? node.name.getText() : "";

function textOf(node: ts.Node): string | undefined {
  if (ts.isTemplateExpression(node)) {
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join("0");
  }
  const isKeyOfFacts =
    ts.isIdentifier(node) &&
    ts.isPropertyAssignment(node.parent) &&
    node.parent.name === node &&
    /^[A-Z]/.test(node.text);
  return ts.isStringLiteralLike(node) || ts.isJsxText(node) || isKeyOfFacts ? node.text : undefined;
}

/** Whether the node is words for a reader: any text where it is shown, and elsewhere a capitalised word or a phrase. */
function isWords(node: ts.Node): boolean {
  const whole = textOf(node) ?? "";
  const text = whole.replace(NAMES, "");
  if (!/[a-z]{2}/i.test(text) || CODE.test(whole) || ts.findAncestor(node, (each) => UNSHOWN.test(nameOf(each)))) {
    return false;
  }
  const receiver = receiverOf(node);
  if (ts.isJsxElement(receiver) || ts.isJsxFragment(receiver) || SHOWN.test(nameOf(receiver))) {
    return true;
  }
  const isArgument = ts.isCallExpression(receiver) && receiver.arguments[0] === node;
  const isKey =
    isArgument &&
    /(^use[A-Z]\w*(<.*>)?|^helpAt|querySelector\w*(<.*>)?|closest(<.*>)?)$/.test(receiver.expression.getText());
  return (
    !isKey &&
    !ts.isLiteralTypeNode(receiver) &&
    /^\W*[A-Z][a-z]+\b|(^| )[a-z]{2,}[,.:;]? +[a-z]{2}|^ [a-z]+ $/.test(text)
  );
}

/** The messages of one source file, and the places where it shows words that could not be translated. */
export function wordingOf(file: string, source: string) {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const messages: { english: string; isRich: boolean; given?: string[] }[] = [];
  const faults: string[] = [];
  const fault = (node: ts.Node, what: string) =>
    faults.push(
      `${file}:${tree.getLineAndCharacterOfPosition(node.getStart()).line + 1} ${what}: ${node.getText().trim()}`,
    );

  const visit = (node: ts.Node) => {
    if (isMessage(node)) {
      const [english, values] = node.arguments;
      if (english && ts.isStringLiteralLike(english)) {
        const isListed = values && ts.isObjectLiteralExpression(values) && values.properties.every(({ name }) => name);
        const given = isListed ? values.properties.map(({ name }) => name?.getText() ?? "") : values ? undefined : [];
        messages.push({ english: english.text, isRich: node.expression.getText() === "rich", given });
      } else {
        fault(node, "is not given a literal");
      }
      values?.forEachChild(visit);
    } else if (!ts.isImportDeclaration(node)) {
      if (isWords(node)) {
        fault(node, "is outside t()");
      }
      node.forEachChild(visit);
    }
  };
  visit(tree);
  return { messages, faults };
}

export function wordingOfTheApp() {
  const files = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) => /\.tsx?$/.test(name));
  // The sharia terms are in both languages already.
  const found = files
    .filter((name) => name !== "language/terms.ts")
    .sort()
    .map((name) => wordingOf(`src/${name}`, readFileSync(`src/${name}`, "utf8")));
  return { messages: found.flatMap(({ messages }) => messages), faults: found.flatMap(({ faults }) => faults) };
}
