import { InputError, diff as compare, selectCalls } from '@callweave/analyzer';
import { SEQUENCE_CALLS, type Answer, type Params, type Question } from '../answers.js';
import { pageStart } from '../chain-pages.js';
import { cached, type Subject } from '../subject.js';
import { chains, findChain } from './chains.js';
import { edges } from './edges.js';
import { flame } from './flame.js';
import { interfaces, values } from './interfaces.js';
import { MAX_ROWS, blame, overview } from './overview.js';
import { sequence } from './sequence.js';
import { MAX_BARS, callDetail, findCall, keptCalls, waterfall } from './waterfall.js';

const diff = cached(({ graph, selection, options: { baseline, filter } }): Answer<'diff'> => {
  if (baseline === undefined) throw new InputError('There is no second capture to compare with.');
  const { functions, edges } = compare(baseline.graph, graph, {
    beforeSelection: selectCalls(baseline.graph, { ...filter, chain: undefined }),
    afterSelection: selection,
  });
  return {
    before: baseline.title,
    functions: functions.slice(0, MAX_ROWS),
    edges: edges.slice(0, MAX_ROWS),
    totals: { functions: functions.length, edges: edges.length },
  };
});

const flames = {
  down: cached((subject) => flame(subject, { direction: 'down' })),
  up: cached((subject) => flame(subject, { direction: 'up' })),
};

const ANSWERS: { [Q in Question]: (subject: Subject, params: Params<Q>) => Answer<Q> } = {
  overview,
  edges,
  blame,
  chains,
  interfaces,
  values,
  diff,
  flame: (subject, { direction }) => flames[direction === 'up' ? 'up' : 'down'](subject),
  chain(subject, params) {
    const chain = findChain(subject, params.chain);
    return waterfall(subject, chain, keptCalls(subject, chain, MAX_BARS));
  },
  call(subject, params) {
    const chain = findChain(subject, params.chain);
    return callDetail(subject, chain, findCall(subject, chain, params.call));
  },
  sequence(subject, params) {
    const chain = findChain(subject, params.chain);
    const kept = keptCalls(subject, chain, MAX_BARS);
    return sequence(subject, chain, kept, pageStart(params.page, kept.length, SEQUENCE_CALLS));
  },
};

export function isQuestion(name: string): name is Question {
  return Object.hasOwn(ANSWERS, name);
}

/** Throws an `InputError`, worded for the page, if the parameters name nothing. */
export function answer<Q extends Question>(
  subject: Subject,
  question: Q,
  params: Params<Q>,
): Answer<Q> {
  return ANSWERS[question](subject, params);
}
