import { compileString, Exception, Logger, SassColor, sassNull, SassString, type Importer, type Value } from 'sass';
import { addValue, isColorText, type Fault, type Job, type Outcome, type Trial } from '../core/resolve/compile/job';

const maxTrials = 500;
const maxItems = 16;

const addressOf = (source: number): URL => new URL(`tintwood:/${source}`);

/** The job's sources are all that there is to import. */
function importerFor({ sources }: Job): Importer<'sync'> {
  return {
    canonicalize(url) {
      const source = /^tintwood:\/(\d+)\//.exec(url)?.[1];
      return source === undefined ? null : addressOf(Number(source));
    },
    load({ pathname }) {
      const { text, syntax } = sources[Number(pathname.slice(1))];
      return { contents: text, syntax: syntax as 'scss' };
    },
  };
}

/** At the call that a file made, since the function that failed is most often not at fault. */
function faultOf(error: unknown, job: Job): Fault {
  if (!(error instanceof Exception)) throw error;
  const message = error.sassMessage.split('\n')[0];
  const frames = [...error.sassStack.matchAll(/^tintwood:\S*\/(\d+) (\d+):(\d+)\s+(.*)$/gm)];
  const [, source = 0, line = 1, column = 1] =
    frames.find((frame) => !/\(\)$|^@content/.test(frame[4])) ?? frames.at(-1) ?? [];
  const before = job.sources[Number(source)].text.split(/(?<=\n|\r(?!\n))/, Number(line) - 1);
  return { message, source: Number(source), offset: before.join('').length + Number(column) - 1 };
}

class Recorder {
  readonly notes: Outcome['notes'] = new Map();
  readonly tried: Outcome['tried'] = new Map();
  readonly kept = new Map<string, Value>();
  private readonly last = new Map<number, Value>();
  /** A name keeps its identity on its way through variables and arguments. */
  private readonly namePlaces = new Map<Value, number>();

  readonly functions: Record<string, (args: Value[]) => Value> = {
    'tintwood-note($place, $value)': ([place, value]) => this.note(place, value, false),
    'tintwood-text($place, $value)': ([place, value]) => this.note(place, value, true),
    'tintwood-name($place, $value)': ([place, value]) => {
      this.namePlaces.set(value, place.assertNumber().value);
      return this.note(place, value, false);
    },
    'tintwood-late($place, $value)': ([place, value]) => {
      addValue(this.tried, place.assertNumber().value, cssOf(value, false));
      return value;
    },
    'tintwood-keep($key, $value)': ([key, value]) => {
      this.kept.set(key.assertString().text, value);
      return value;
    },
    'tintwood-global($key)': ([key]) => this.kept.get(key.assertString().text) ?? sassNull,
  };

  private note(placeValue: Value, value: Value, isInterpolated: boolean): Value {
    const place = placeValue.assertNumber().value;
    if (this.last.get(place) === value) return value;
    this.last.set(place, value);
    const { names } = addValue(this.notes, place, cssOf(value, isInterpolated));
    const items = value.separator && !value.tryMap() ? value.asList.take(maxItems).toArray() : [value];
    for (const name of items.map((item) => this.namePlaces.get(item)))
      if (name !== undefined && !names.includes(name)) names.push(name);
    return value;
  }
}

function cssOf(value: Value, isInterpolated: boolean): string | undefined {
  if (value instanceof SassColor) return value.toString();
  if (value instanceof SassString)
    return isInterpolated || (!value.hasQuotes && isColorText(value.text)) ? value.text : undefined;
  return isInterpolated && !value.tryMap() && value !== sassNull ? value.toString() : undefined;
}

function runTrials(trials: readonly Trial[], recorder: Recorder): void {
  let count = 0;
  for (const { place, program, globals } of trials) {
    const values = globals.map((key) => recorder.kept.get(key) ?? sassNull);
    if (recorder.notes.has(place) || values.includes(sassNull)) continue;
    if (!program && values.length > 0) addValue(recorder.tried, place, cssOf(values[0], false));
    const mayBeColor =
      values.length === 0 ||
      values.some((value) => value instanceof SassColor || value.tryMap()) ||
      /#|rgb|hsl|white|black/.test(program);
    if (!program || !mayBeColor || ++count > maxTrials) continue;
    try {
      compileString(program, { functions: recorder.functions, logger: Logger.silent });
    } catch {
      // It needs more than can be known without running its mixin.
    }
  }
}

export function compileSass(job: Job): Outcome {
  const recorder = new Recorder();
  const { notes, tried, functions } = recorder;
  const importers = [importerFor(job)];
  try {
    // Through an import, so that the entry is known by its address too.
    const { css } = compileString('@forward "tintwood:/0/entry";', {
      importers,
      functions,
      logger: Logger.silent,
      charset: false,
    });
    runTrials(job.trials ?? [], recorder);
    return { css, notes, tried };
  } catch (error) {
    return { fault: faultOf(error, job), notes, tried };
  }
}
