import { getOrAdd } from '../../../../shared/core/multimap';
import { once } from '../../../../shared/core/once';
import { identityOf, type Color } from '../../color/color';
import { canHold, isFixed, notationOf, standardNotation, writeColor, type Notation } from '../../color/notation';
import type { NotationName } from '../../color/notation-names';
import type { Gap } from '../../project/gaps';
import type { CompiledProject } from '../../resolve/compiled-project';
import type { ColorDocument } from '../../syntax/document';
import { looseExpression } from '../../syntax/edited-text';
import type { Occurrence } from '../../syntax/model/occurrence';
import { surroundingsOf } from '../../syntax/text/surroundings';
import { cssForms, formOf, type Decision, type Draft, type Form, type EditPlace } from './forms';
import { stylePlace } from './style-place';
import { tailwindPlace, textPlace } from './text-place';
import { VariableReferences } from './variable-references';

/** What to write in place of a color. With neither a notation nor a variable, the author's own notation is kept. */
export interface Wish {
  readonly color: Color;
  readonly notation?: NotationName;
  /** One that holds the color. */
  readonly variable?: string;
}

const commas = notationOf('rgb(0, 0, 0)');

/** Decides every color edit in one version of a document: Replace With, Convert, the picker and quick fixes. */
export class Decisions {
  /** What could not be read for the decisions so far. */
  readonly gaps: Gap[] = [];
  private readonly places = new Map<Occurrence, Promise<EditPlace>>();
  private readonly variables = once(async () => {
    const asking = { dark: false, waitsFor: 'compiles' } as const;
    const { value, gaps } = await this.project.answer(this.document, asking, (each) => new VariableReferences(each));
    this.gaps.push(...gaps);
    return value;
  });

  constructor(
    readonly document: ColorDocument,
    private readonly project: CompiledProject,
  ) {}

  async decide(found: Occurrence, wish: Wish): Promise<Decision> {
    if (found.rewrite) return rewritten(found, found.rewrite, wish);
    const place = await getOrAdd(this.places, found, () => this.readPlace(found));
    const draft = wish.variable ? await this.refer(found, wish, wish.variable) : write(found, wish, place);
    if (draft.text === undefined || draft.text === found.text) return draft;
    const text = place.spell?.(draft.text) ?? draft.text;
    const forms = draft.forms ?? [formOf(text)];
    const isAccepted = (form: Form): boolean => form === formOf(found.text) || place.accepts.includes(form);
    if (forms.every(isAccepted) && (place.fits?.(text) ?? true))
      return { text, reason: found.doubt ?? place.doubt ?? draft.reason };
    // No compiler can wait for the browser to fill in a var().
    const isHopeless = place.isStrict || forms.includes('property');
    return isHopeless ? { reason: place.limit } : { text, reason: place.doubt ?? place.limit };
  }

  /** The names of the variables that have a color's value where it stands. `decide` says if they can be written. */
  async variablesFor(found: Occurrence): Promise<string[]> {
    return (await this.variables()).holding(found, identityOf(found.color));
  }

  private async refer(found: Occurrence, { color }: Wish, variable: string): Promise<Draft> {
    if (isFixed(notationOf(found.text, found.alphaFirst))) return { reason: 'its form cannot hold a variable' };
    return (await this.variables()).reference(found, identityOf(color), variable);
  }

  private async readPlace(found: Occurrence): Promise<EditPlace> {
    const { document } = this;
    const { piece, statement } = found;
    if (found.literal && isFixed(notationOf(found.text, found.alphaFirst))) {
      const accepts: Form[] = found.text.startsWith('#') ? ['hex', 'hexAlpha'] : [];
      return { accepts, isStrict: true, limit: 'it has to keep its form' };
    }
    if (found.isInComment) return { accepts: cssForms, limit: 'it is in a comment' };
    const around = surroundingsOf(document.text, found.start, found.end);
    const tailwind = document.isStylesheet && statement?.name !== '@apply' ? undefined : tailwindPlace(around);
    if (tailwind) return tailwind;
    if (!piece || !statement || statement.name === looseExpression) return textPlace(found, around, document.language);
    return stylePlace(found, piece, statement, document, this.project);
  }
}

function rewritten(
  found: Occurrence,
  rewrite: NonNullable<Occurrence['rewrite']>,
  { color, notation, variable }: Wish,
): Decision {
  if (notation ?? variable) return { reason: 'it has to keep its form' };
  const text = identityOf(found.color) === identityOf(color) ? found.text : rewrite(color);
  return text === undefined ? { reason: 'its form cannot hold that color' } : { text, reason: found.doubt };
}

function write(found: Occurrence, { color, notation: name }: Wish, place: EditPlace): Draft {
  const own = found.literal ? notationOf(found.text.replaceAll('_', ' '), found.alphaFirst) : undefined;
  const inNotation = (notation: Notation): Draft => ({ text: writeColor(color, notation) });
  if (name) {
    const isClassic = name === 'rgb' || name === 'hsl';
    const needsCommas = isClassic && place.wantsCommas && formOf(found.text) !== 'rgb' && formOf(found.text) !== 'hsl';
    if (own && isFixed(own)) return { reason: place.limit };
    // Writing it anew would lose the hue of a white or a grey, which Sass can still read.
    if (own?.form === 'function' && own.space === name && name !== 'rgb') return { text: found.text };
    const draft = inNotation(standardNotation(name, needsCommas ? commas : own));
    return name === 'name' && draft.text?.startsWith('#') ? { reason: 'it has no name' } : draft;
  }
  if (identityOf(found.color) === identityOf(color)) return { text: found.text };
  if (own && canHold(own, color)) return inNotation(own);
  return own && isFixed(own) ? { reason: 'its form cannot hold that color' } : inNotation(standardNotation('oklch'));
}
