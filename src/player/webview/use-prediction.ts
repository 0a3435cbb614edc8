import { useState } from 'preact/hooks';
import { isItem, itemIdOf } from '../core/question';
import type { Picking } from './scene-view';
import type { Playback } from './use-playback';

export interface Prediction {
  /** Set while a question is open. */
  readonly picking: Picking | undefined;
  readonly text: string;
}

/** Asks before each step that turns to another node or cell, and keeps the score. */
export function usePrediction({ frame, scene, step, playFrom }: Playback, isOn: boolean): Prediction | undefined {
  const [score, setScore] = useState({ right: 0, asked: 0, remark: '' });
  if (!isOn) return undefined;
  const answers = frame?.step === step ? (frame.answers ?? []) : [];
  function pick(id: string): void {
    const isRight = answers.includes(itemIdOf(id));
    const names = answers
      .slice(0, 3)
      .map((answer) => scene?.shapes.find((shape) => shape.id === answer)?.label || answer);
    setScore({
      right: score.right + Number(isRight),
      asked: score.asked + 1,
      remark: isRight ? 'Right.' : `No, it was ${names.join(' or ')}.`,
    });
    playFrom(step + 1);
  }
  const tally = score.asked > 0 ? `${score.remark} ${score.right} of ${score.asked} so far. ` : '';
  if (answers.length === 0) return { picking: undefined, text: tally || 'Play, and it will stop to ask you.' };
  return { picking: { canPick: isItem, pick }, text: `${tally}Which node or cell comes next? Click it.` };
}
