// What a scene may write. Both are lists of what is allowed, so that nothing new in a browser widens them.
import type { Value } from '../values/quantity.js';
import { type Field, UNSIGNED } from './field.js';
import { checkLimit } from './limits.js';

function propertyGrammar(): RegExp {
  const side = '(?:Top|Right|Bottom|Left)';
  const groups = [
    '--[\\w-]+',
    '[xyz]|translate[XYZ]|(?:rotate|scale)[XYZ]?|skew[XY]?|perspective(?:Origin)?|transform(?:Origin|Box)?',
    'opacity|visibility|display|zIndex|filter|backdropFilter|clipPath|(?:box|text)Shadow|offset(?:Distance|Rotate)',
    'color|background(?:Color|Position[XY]?|Size)|outline(?:Color|Width|Offset)',
    `border${side}?(?:Color|Width)|border(?:(?:Top|Bottom)(?:Left|Right))?Radius`,
    `width|height|(?:min|max)(?:Width|Height)|top|right|bottom|left|(?:margin|padding)${side}?`,
    'gap|(?:row|column)Gap|flex(?:Grow|Shrink|Basis)',
    'font(?:Size|Weight|Stretch)|lineHeight|(?:letter|word)Spacing|textIndent|textContent',
    'fill(?:Opacity)?|stroke(?:Opacity|Width|Dasharray|Dashoffset)?|(?:stop|flood)(?:Color|Opacity)',
    '[cdfr][xy]|[xy][12]|r|d|points|viewBox|offset|startOffset|stdDeviation|baseFrequency',
    'stroke(?:Linecap|Linejoin|Miterlimit)|(?:fill|clip)Rule|lightingColor|paintOrder|vectorEffect|maskType|mixBlendMode',
    'colorInterpolation(?:Filters)?|(?:shape|text|image)Rendering|overflow|(?:path|text)Length|fr',
    'font(?:Family|Style|Variant|SizeAdjust)|text(?:Anchor|Decoration|Overflow)|(?:dominant|alignment)Baseline',
    'baselineShift|writingMode|direction|unicodeBidi|whiteSpace',
  ];
  // Each capital may also be spelled with a hyphen, as in CSS.
  const hyphenated = (capital: string): string => `(?:${capital}|-${capital.toLowerCase()})`;
  const names = groups.join('|').replace(/[A-Z](?=[a-z])/g, hyphenated);
  return new RegExp(`^(?:${names})$`);
}

function valueGrammar(): RegExp {
  const functions = [
    'calc|min|max|clamp|var',
    'rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark',
    'matrix(?:3d)?|perspective|(?:translate|rotate|scale)(?:[XYZ]|3d)?|skew[XY]?',
    'blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia',
    'inset|circle|ellipse|polygon',
  ];
  const otherFunction = `(?:^|[^\\w-])(?!(?:${functions.join('|')})\\()[\\w-]+\\(`;
  // Without quotes, colons, escapes and other functions, nothing can spell a URL or markup.
  return new RegExp(`^(?![\\s\\S]*${otherFunction})(?=\\s*\\S)[\\w\\s#%.,()+*/=-]+$`);
}

const PROPERTY = /* @__PURE__ */ propertyGrammar();
const VALUE = /* @__PURE__ */ valueGrammar();
const NUMBER = /* @__PURE__ */ new RegExp(`^\\s*[-+]?${UNSIGNED}\\s*$`);

function doubtfulGrammar(): RegExp {
  const forms = [
    // What programs write for a missing number.
    'NA|NaN|nan|None|null|NULL|undefined|-?[Ii]nf(?:inity)?',
    // What people do, such as `n/a` and `-`: no digit, and no keyword either.
    '(?=[^\\d(]*$)(?:[\\s\\S]*[/.=*+%][\\s\\S]*|-+)',
    // A decimal comma, or commas between thousands.
    '-?[\\d.]+,[\\d.]+|-?\\d{1,3}(?:,\\d{3})+(?:\\.\\d*)?',
  ];
  return new RegExp(`^(?:${forms.join('|')})$`);
}

const NOT_A_NUMBER = /* @__PURE__ */ doubtfulGrammar();

/** Checks that a scene may write this property of these elements. */
export function checkProperty(field: Field, name: string, targets: Element[]): void {
  if (!PROPERTY.test(name)) field._fail('not a property that a scene may write');
  if (name !== 'textContent') return;
  const unfit = targets.find((target) => target.firstElementChild || /^(script|style)$/.test(target.localName));
  if (unfit) field._fail(`only plain text can be replaced, not the content of this <${unfit.localName}>`);
}

/** Reads one value of a property. */
export function readValue(field: Field, name: string): Value {
  const isText = name === 'textContent';
  const what = isText
    ? 'a number; words go in the step’s "text"'
    : 'a number or a CSS value without URLs, quotes or markup';
  const value = typeof field._scalar === 'number' ? field._scalar : field._text(what, isText ? NUMBER : VALUE);
  if (NOT_A_NUMBER.test(`${value}`)) field._expected('a number such as 1234.5, or a list such as "5 5"');
  if (typeof value === 'string' && !NUMBER.test(value)) return value;
  checkLimit(field._path, 'as a number', Math.abs(+value));
  return +value;
}
