// The job summary.

import fs from 'node:fs';
import * as core from '@actions/core';
import type { Block } from '../base/document.js';
import { stat } from '../base/files.js';
import { plural } from '../base/words.js';
import { markdown } from './markdown.js';

/**
 * Past 1 MiB the runner drops a step's whole summary. This limit leaves a margin, since masking
 * secrets can make the text longer.
 */
export const MAX_SUMMARY_BYTES = 1_000_000;

/** The name of the step's state that says whether it wrote a summary. */
const WRITTEN = 'summary';

/** Renders the blocks that fit, and says how many did not and where else to look. */
function fit(blocks: Block[], budget: number, elsewhere: string): string {
  let room = budget - 300;
  const texts = [];
  for (const text of blocks.map((block) => `${markdown(block)}\n\n`)) {
    const bytes = Buffer.byteLength(text);
    if (bytes > room) continue;
    room -= bytes;
    texts.push(text);
  }
  const cut = blocks.length - texts.length;
  const notice = `${plural(cut, 'section')} left out to stay under GitHub's 1 MiB. ${elsewhere}\n\n`;
  return texts.join('') + (cut > 0 ? notice : '');
}

/**
 * Adds to the step's summary, leaving `reserve` bytes for what comes later. If blocks have to be
 * left out, the sentence `elsewhere` tells the reader where to find them.
 */
export function addToSummary(blocks: Block[], elsewhere: string, reserve = 0): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file || blocks.length === 0) return;
  const budget = MAX_SUMMARY_BYTES - reserve - (stat(file)?.size ?? 0);
  fs.appendFileSync(file, fit(blocks, budget, elsewhere));
  core.saveState(WRITTEN, true);
}

/**
 * Adds to the post step's summary, unless the main step wrote a summary. In a composite action the
 * runner stores both under one ID, so the post step's summary would replace the main step's.
 */
export function addToPostSummary(blocks: Block[], elsewhere: string): void {
  if (!core.getState(WRITTEN)) addToSummary(blocks, elsewhere);
}
