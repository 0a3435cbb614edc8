import { baseName } from '../../../../shared/core/paths';
import { Scope } from '../../../../structures/scope';
import { splitArguments, withoutComments } from '../../color/brackets';
import { importedUrls, maxImportDepth, resolveImport, type Loader } from '../../project/imports';
import type { ColorDocument } from '../../syntax/document';
import type { Source } from '../../syntax/source';
import type { Piece, Statement } from '../../syntax/styles/sheet';
import { maxBlockDepth, type Contexts } from './context';
import { endOfBlock, SassFile } from './sass-file';
import {
  assign,
  canonical,
  parseModuleRule,
  SassModule,
  unknownBinding,
  type Binding,
  type Cell,
  type SassScope,
} from './sass-module';

/** Files that import each other twice over would otherwise take exponential time. */
const maxImports = 2000;

type Configuration = ReadonlyMap<string, Binding>;

/** Where statements run. */
interface RunPlace {
  readonly document: ColorDocument;
  readonly piece: Piece;
  readonly file: SassFile;
  readonly configuration: Configuration;
  readonly scope: SassScope;
  /** Reached through `@import`. */
  readonly imported: boolean;
  /** At the top, or only in control flow there, where a plain assignment changes a global. */
  readonly reachesGlobals: boolean;
  /** In the body of a mixin or a function. */
  readonly deferred: boolean;
  /** In a block that may or may not run: the cells that it changed, which are unknown after it. */
  readonly uncertain?: Set<Cell>;
}

export interface RunOptions {
  /** The piece whose statements get contexts. */
  readonly target?: Piece;
  readonly inspected?: ReadonlySet<Statement>;
  /** Called when an `@import` of this path is about to run. */
  readonly watchImport?: { path: string; reached(scope: SassScope, module: SassModule): void };
}

const isAssignment = ({ kind, name }: Statement): boolean => kind === 'declaration' && /^(?:[\w-]+\.)?\$/.test(name);
const flagsOf = (value: string): string =>
  /(?:\s*!(?:default|global)){1,2}\s*(?:\/[/*].*)?$/.exec(value.includes('!') ? value.slice(-200) : '')?.[0] ?? '';

/**
 * Follows Sass's rules for variables and modules, and runs none of the user's code.
 * What a condition, a loop, a mixin or a function could change becomes unknown.
 */
export class SassRun {
  readonly contexts: Contexts = new Map();
  private readonly modules = new Map<string, SassModule>();
  private readonly importing = new Set<string>();
  private readonly bodies: (() => Promise<void>)[] = [];
  /** Globals that some mixin or function assigns. */
  private readonly volatile: { module: SassModule; name: string; trigger: string }[] = [];
  private imports = 0;

  constructor(
    private readonly loader: Loader,
    private readonly options: RunOptions,
  ) {}

  async run(document: ColorDocument, piece: Piece, module = new SassModule()): Promise<SassFile> {
    const file = await this.runModule(document, piece, module, new Map());
    for (const body of this.bodies) await body();
    return file;
  }

  private async runModule(
    document: ColorDocument,
    piece: Piece,
    module: SassModule,
    configuration: Configuration,
  ): Promise<SassFile> {
    const file = new SassFile(module);
    this.modules.set(document.path, module);
    await this.runFile({
      document,
      piece,
      file,
      configuration,
      scope: module.globals,
      imported: false,
      reachesGlobals: true,
      deferred: false,
    });
    return file;
  }

  private async runFile(frame: RunPlace): Promise<void> {
    const { path } = frame.document;
    if (this.importing.has(path) || this.importing.size >= maxImportDepth || ++this.imports > maxImports) return;
    this.importing.add(path);
    await this.runRange(frame, 0, frame.piece.statements.length);
    this.importing.delete(path);
  }

  private async runRange(frame: RunPlace, from: number, to: number): Promise<void> {
    const { statements } = frame.piece;
    for (let i = from; i < to; i++) {
      const statement = statements[i];
      const { kind, name, value } = statement;
      if (kind === 'open') {
        const end = endOfBlock(statements, i);
        if (frame.scope.depth < maxBlockDepth) await this.runBlock(frame, i, end);
        i = end;
      } else {
        this.record(frame, statement);
        if (isAssignment(statement)) this.assignVariable(frame, statement);
        else if (name === '@use' || name === '@forward') await this.useModule(frame, statement);
        else if (name === '@import')
          for (const url of importedUrls(statement, frame.piece.syntax)) await this.importFile(frame, url);
      }
      for (const entry of this.volatile) {
        const triggered =
          entry.trigger === '@include' ? name === '@include' || value.startsWith('+') : value.includes(entry.trigger);
        if (triggered && !frame.deferred) this.spoil(entry.module, entry.name);
      }
    }
  }

  private record({ piece, file, scope, deferred }: RunPlace, statement: Statement): void {
    if (piece !== this.options.target) return;
    const text = isAssignment(statement) ? statement.value : `${statement.name} ${statement.value}`;
    this.contexts.set(statement, file.context(text, scope, deferred, this.options.inspected?.has(statement)));
  }

  private async runBlock(frame: RunPlace, open: number, end: number): Promise<void> {
    const { statements } = frame.piece;
    const statement = statements[open];
    const { value } = statement;
    const rule = statement.name || (/^=\w/.test(value) ? '@mixin' : /^\+\w/.test(value) ? '@include' : '');
    const scope: SassScope = new Scope(frame.scope);
    const assignments = (): Statement[] => statements.slice(open, end).filter(isAssignment);
    const declareUnknown = (text: string, pattern: RegExp): void => {
      for (const [, name] of text.matchAll(pattern))
        scope.define(canonical(name), { binding: unknownBinding(name), reassigned: false });
    };
    const parameters = /[(,]\s*(\$[\w-]+)\s*(?=[:,).])/g;

    if (rule === '@mixin' || rule === '@function') {
      const { module } = frame.file;
      const callable = /[\w-]+/.exec(value)?.[0] ?? '';
      if (rule === '@function') module.functions.add(canonical(callable));
      for (const { name } of assignments().filter((each) => flagsOf(each.value).includes('global'))) {
        this.volatile.push({ module, name: canonical(name), trigger: rule === '@mixin' ? '@include' : `${callable}(` });
      }
      // Locals around the definition may change before it is called, so its body sees none of them.
      for (const name of frame.scope.visible().keys())
        if (frame.scope.owner(name)!.depth > 0) declareUnknown(name, /(.+)/g);
      declareUnknown(withoutComments(value).replace(/\/\/.*/g, ''), parameters);
      if (frame.piece !== this.options.target) return;
      const body: RunPlace = { ...frame, scope, reachesGlobals: false, deferred: true, uncertain: undefined };
      this.bodies.push(() => {
        this.record(body, statement);
        return this.runRange(body, open + 1, end);
      });
      return;
    }

    const repeats = /^@(?:each|for|while|include)$/.test(rule);
    const branches = rule === '@if' || rule === '@else';
    if (rule === '@each') declareUnknown(value.split(/\sin\s/)[0], /(\$[\w-]+)/g);
    if (rule === '@for') declareUnknown(value, /^(\$[\w-]+)/g);
    this.record({ ...frame, scope }, statement);
    if (rule === '@include') declareUnknown(/\busing\s*(\([^]*)/.exec(value)?.[1] ?? '', parameters);
    const reachesGlobals = frame.reachesGlobals && (branches || (repeats && rule !== '@include'));
    const inner: RunPlace = {
      ...frame,
      scope,
      reachesGlobals,
      uncertain: repeats || branches ? new Set() : frame.uncertain,
    };
    // A later round sees what an earlier one assigned.
    if (repeats)
      for (const each of assignments())
        this.forget(this.cellToAssign(inner, each.name, flagsOf(each.value).includes('global')));
    await this.runRange(inner, open + 1, end);
    if (repeats || branches) for (const cell of inner.uncertain ?? []) this.forget(cell);
  }

  private forget(cell: Cell | undefined): void {
    if (cell) assign(cell, unknownBinding(cell.binding.name));
  }

  private spoil(module: SassModule, name: string): void {
    const cell = module.globals.own.get(name);
    if (cell) this.forget(cell);
    else module.globals.define(name, { binding: unknownBinding(name), reassigned: true });
  }

  /** The existing variable that an assignment changes, if it does not make a new one. */
  private cellToAssign(
    { file, scope, reachesGlobals, deferred }: RunPlace,
    spelling: string,
    global: boolean,
  ): Cell | undefined {
    const isLocal = !global && (scope.owner(canonical(spelling))?.depth ?? 0) > 0;
    if (isLocal) return scope.lookup(canonical(spelling));
    return !deferred && (global || reachesGlobals || spelling.includes('.'))
      ? file.cell(spelling, file.module.globals)
      : undefined;
  }

  private assignVariable(frame: RunPlace, statement: Statement): void {
    const { file, scope, deferred } = frame;
    const flags = flagsOf(statement.value);
    const global = flags.includes('global');
    const name = canonical(statement.name);
    let binding: Binding | undefined;
    if (flags.includes('default')) {
      const configured = scope.depth === 0 ? frame.configuration.get(name) : undefined;
      const current = file.cell(statement.name, global ? file.module.globals : scope);
      if (configured && configured.value?.type !== 'null') binding = configured;
      else if (current && current.binding.value?.type !== 'null') return;
    }
    const expression = statement.value.slice(0, statement.value.length - flags.length);
    binding ??= file.bind(statement.name, expression, sourceOf(frame, statement), scope, deferred);
    let cell = this.cellToAssign(frame, statement.name, global);
    if (cell) assign(cell, binding);
    else (global && !deferred ? file.module.globals : scope).define(name, (cell = { binding, reassigned: false }));
    frame.uncertain?.add(cell);
  }

  private async importFile(frame: RunPlace, url: string): Promise<void> {
    const document = await resolveImport(url, frame.document.path, frame.piece.syntax, this.loader);
    const piece = document?.pieces.at(0);
    if (!document || !piece) return;
    if (this.options.watchImport?.path === document.path)
      this.options.watchImport.reached(frame.scope, frame.file.module);
    await this.runFile({ ...frame, document, piece, file: new SassFile(frame.file.module), imported: true });
  }

  private async useModule(frame: RunPlace, statement: Statement): Promise<void> {
    const rule = parseModuleRule(
      withoutComments(statement.value)
        .replace(/\s\/\/.*/g, '')
        .trim(),
    );
    if (!rule) return;
    const { file, scope } = frame;
    const forwards = statement.name === '@forward';
    const prefix = forwards ? canonical(rule.alias?.replace('*', '') ?? '') : '';
    const configuration = new Map<string, Binding>();
    if (forwards) {
      // An @import configures what it reaches with the importer's variables.
      const implicit = frame.imported ? [...scope.visible()].map(([name, cell]) => [name, cell.binding] as const) : [];
      for (const [name, binding] of [...implicit, ...frame.configuration]) {
        if (name.startsWith(`$${prefix}`) && rule.shows(name))
          configuration.set(`$${name.slice(prefix.length + 1)}`, binding);
      }
    }
    for (const argument of splitArguments(rule.configuration)) {
      const [, name, expression, isDefault] = /^\s*(\$[\w-]+)\s*:([^]*?)(!default)?$/.exec(argument.trimEnd()) ?? [];
      if (!name || (isDefault && configuration.has(canonical(name)))) continue;
      configuration.set(canonical(name), file.bind(name, expression, sourceOf(frame, statement), scope, false));
    }

    const module = await this.loadModule(frame, rule.url, configuration);
    if (forwards) {
      for (const name of module.functions) file.module.functions.add(prefix + name);
      for (const [member, cell] of module.members()) {
        const name = `$${prefix}${member.slice(1)}`;
        if (rule.shows(name)) (frame.imported ? scope.own : file.module.forwarded).set(name, cell);
      }
    } else if (rule.alias === '*') file.starred.push(module);
    else file.namespaces.set(rule.alias ?? baseName(rule.url).replace(/^\w+:|^_|\..*$/g, ''), module);
  }

  /** A module runs once, with the configuration of its first use. */
  private async loadModule(frame: RunPlace, url: string, configuration: Configuration): Promise<SassModule> {
    if (url.startsWith('sass:')) return new SassModule(url);
    const document = await resolveImport(url, frame.document.path, frame.piece.syntax, this.loader);
    const piece = document?.pieces.at(0);
    if (!document || !piece) return new SassModule();
    return (
      this.modules.get(document.path) ?? (await this.runModule(document, piece, new SassModule(), configuration)).module
    );
  }
}

const sourceOf = ({ document, piece }: RunPlace, statement: Statement): Source => ({ document, piece, statement });
