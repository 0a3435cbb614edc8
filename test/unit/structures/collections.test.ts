import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Channel } from '../../../src/structures/channel';
import { ConsTable, valuesOf } from '../../../src/structures/cons-table';
import { DispatchTable } from '../../../src/structures/dispatch-table';
import { DoublyLinkedList } from '../../../src/structures/doubly-linked-list';
import { HashSet } from '../../../src/structures/hash-set';
import { InPlaceArray } from '../../../src/structures/in-place-array';
import { InvertedIndex } from '../../../src/structures/inverted-index';
import { LinkedList } from '../../../src/structures/linked-list';
import { LruCache } from '../../../src/structures/lru-cache';
import { PerfectHash } from '../../../src/structures/perfect-hash';
import { Scope } from '../../../src/structures/scope';
import { TileGrid, tilesOf } from '../../../src/structures/tile-grid';
import { UnionFind } from '../../../src/structures/union-find';
import { ascending, forAll, moves, sorted } from './helpers';

const listed = (list) => [...list.nodes()].map(({ value }) => value);

test('a linked list agrees with an array', () => {
  forAll(moves('prepend', 'append', 'pop', 'reverse', 'get'), (list) => {
    const [linked, model] = [new LinkedList(), []];
    const same = {
      prepend: (key) => void model.unshift(key),
      append: (key) => void model.push(key),
      pop: () => model.shift(),
      reverse: () => void model.reverse(),
      get: (i) => model[i],
    };
    for (const [move, key] of list) {
      expect(linked[move](key)).toBe(same[move](key));
      expect([listed(linked), linked.tail?.value, linked.size]).toEqual([model, model.at(-1), model.length]);
    }
  });
});

test('a doubly linked list agrees with an array of its handles', () => {
  forAll(moves('insert', 'insert', 'remove', 'swap'), (list) => {
    const [linked, model] = [new DoublyLinkedList(), []];
    for (const [move, a, b] of list) {
      const [i, j] = [a % model.length, b % model.length];
      if (move === 'insert')
        model.splice(a % (model.length + 1), 0, linked.insertAfter(model[(a % (model.length + 1)) - 1], b));
      else if (model.length > 0 && move === 'remove') linked.remove(model.splice(i, 1)[0]);
      else if (model.length > 0) {
        linked.swap(model[i], model[j]);
        [model[i], model[j]] = [model[j], model[i]];
      }
      expect(
        model.every((node, k) => linked.at(k) === node && node.previous === model[k - 1] && node.next === model[k + 1]),
      ).toBe(true);
      expect(linked.size).toBe(model.length);
    }
  });
});

test('a cons table has one cell for each distinct tail', () => {
  forAll(fc.array(fc.array(fc.nat(2))), (lists) => {
    const table = new ConsTable();
    expect(lists.map((values) => valuesOf(table.list(values)))).toEqual(lists);
    expect(table.cells).toHaveLength(
      new Set(lists.flatMap((values) => values.map((_, i) => values.slice(i).join()))).size,
    );
  });
});

test('work in place agrees with work on copies', () => {
  forAll(fc.array(fc.nat(9)), fc.nat(12), (values, number) => {
    const array = Object.assign(new InPlaceArray(), { items: [...values] });
    array.retain((value) => value % 3 > 0);
    array.map((value) => value + 1);
    array.resize(number, () => 0);
    const model = [...values.filter((value) => value % 3 > 0).map((value) => value + 1), ...Array(12).fill(0)].slice(
      0,
      number,
    );
    expect([array.scan((value) => value === 0), array.take(), array.items]).toEqual([
      [...model, 0].indexOf(0),
      model,
      [],
    ]);
  });
});

test('a channel gives each message once, in order, and never early', () => {
  forAll(moves('send', 'wait', 'receive', 'interval'), (list) => {
    const [channel, model] = [new Channel(), []];
    for (const [move, key] of list) {
      if (move === 'send') model.push({ key, due: channel.send(key) });
      else if (move === 'wait') channel.wait(key);
      else if (move === 'interval') channel.interval = key;
      else expect(channel.receive()).toBe(model.shift()?.key);
      expect(listed(channel.outbox).length).toBeGreaterThanOrEqual(model.filter(({ due }) => due > channel.now).length);
    }
  });
});

test('a hash set agrees with a Set, also with a poor hash', () => {
  forAll(moves('add', 'add', 'add', 'remove', 'takeAny'), (list) => {
    const [set, model] = [new HashSet((key) => 7 * (key % 5)), new Set()];
    for (const [move, key] of list) {
      if (move === 'add') expect(set.add(key)).toBe(model.size < model.add(key).size);
      else if (move === 'remove') expect(set.remove(key)).toBe(model.delete(key));
      else expect(model.size > 0).toBe(model.delete(set.takeAny().key));
      expect([set.size, [...model].every((each) => set.has(each))]).toEqual([model.size, true]);
    }
  });
});

test('union-find agrees with relabelling, and holds two locks at most', () => {
  forAll(moves('union'), (list) => {
    const sets = new UnionFind(({ held = [] }) =>
      expect(held.length < 2 || (held.length === 2 && held[0].parent === held[1])).toBe(true),
    );
    let labels = Array.from({ length: 41 }, (_, i) => sets.find(i));
    for (const [, a, b] of list.slice(0, 40)) {
      expect(sets.union(a, b)).toBe(labels[a] !== labels[b]);
      labels = labels.map((label) => (label === labels[a] ? labels[b] : label));
    }
    expect([sets.sets, labels.map((label) => sets.find(label))]).toEqual([
      new Set(labels).size,
      labels.map((_, i) => sets.find(i)),
    ]);
    expect([...sets.members.values()].every(({ parent, rank }) => !parent?.parent && !(parent?.rank <= rank))).toBe(
      true,
    );
  });
});

test('a perfect hash finds its words and no others, in one probe', () => {
  forAll(fc.array(fc.string(), { minLength: 1, size: 'medium' }), fc.string(), (words, other) => {
    let probes = 0;
    const table = new PerfectHash(({ type }) => (probes += Number(type === 'probe')));
    table.build(words);
    expect(words.map((word) => table.slots[table.slotOf(word)])).toEqual(words);
    expect([table.slotOf(other) !== undefined, probes]).toEqual([words.includes(other), words.length + 1]);
  });
});

test('scopes agree with a stack of copied maps', () => {
  forAll(moves('define', 'define', 'push', 'pop'), (list) => {
    let scope = new Scope();
    const model = [new Map()];
    for (const [move, name, value] of list) {
      if (move === 'define') model.at(-1).set(name % 6, (scope.define(name % 6, value), value));
      else if (move === 'push') model.push(new Map(((scope = new Scope(scope)), model.at(-1))));
      else if (scope.parent) scope = (model.pop(), scope.parent);
      expect([scope.visible(), scope.lookup(value % 6)]).toEqual([model.at(-1), model.at(-1).get(value % 6)]);
    }
  });
});

test('an inverted index agrees with reading every document', () => {
  const terms = fc.subarray([...'abcd'], { minLength: 1 });
  forAll(fc.array(fc.tuple(fc.nat(12), terms), { size: 'medium' }), terms, (documents, query) => {
    const index = new InvertedIndex(ascending);
    for (const [id, text] of documents) index.add(id, text);
    expect(index.search(query)).toEqual(
      sorted(
        [...new Map(documents)].filter(([, text]) => query.every((term) => text.includes(term))).map(([id]) => id),
      ),
    );
  });
});

test('an LRU cache agrees with a list of recent keys', () => {
  forAll(moves('use', 'use', 'use', 'resize'), (list) => {
    const cache = new LruCache(3);
    let model = [];
    for (const [move, number] of list) {
      const key = number % 6;
      expect(cache[move](key)).toBe(move === 'use' ? model.includes(key) : undefined);
      model = [...new Set(move === 'use' ? [key, ...model] : model)].slice(0, cache.capacity);
      expect(listed(cache.order)).toEqual(model);
    }
  });
});

test('a dispatch table folds the handlers of each event in order', () => {
  forAll(
    fc.array(fc.constantFrom('a', '__proto__')),
    fc.array(fc.constantFrom('a', 'b', '__proto__')),
    (names, events) => {
      const table = new DispatchTable([]);
      names.forEach((name, i) => table.on(name, { apply: (state) => [...state, i] }));
      events.forEach((event) => table.emit(event));
      expect(table.state).toEqual(events.flatMap((event) => [...names.keys()].filter((i) => names[i] === event)));
    },
  );
});

test('a tile holds the last thing placed on it, and only a guess gives way', () => {
  forAll(moves('building', 'given', 'guess'), (list) => {
    const [grid, placed] = [new TileGrid(7, 7), []];
    const at = ([x, y]) =>
      placed.findLast((each) => x >= each.x && x < each.x + each.width && y >= each.y && y < each.y + each.height);
    for (const [kind, x, y] of list.slice(0, 25)) {
      const size = kind === 'building' ? 2 : 1;
      const occupant = { kind, x: x % 6, y: y % 6, width: size, height: size };
      const fits = [...tilesOf(occupant)].every((tile) => (at(tile)?.kind ?? 'guess') === 'guess');
      expect(grid.place(occupant)).toBe(fits);
      if (fits) placed.push(occupant);
    }
    for (const tile of tilesOf({ x: 0, y: 0, width: 7, height: 7 })) expect(grid.at(...tile)).toBe(at(tile));
  });
});
