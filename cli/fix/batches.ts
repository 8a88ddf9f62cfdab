// Decides which fixes are tried together. All are, until a trial fails: then its suspects are held
// back in ever smaller batches, so that a bad fix is found and the good ones near it are still made.

import { remember } from '../../functions/model/memo.js';
import type { Candidate } from './candidates.js';
import { locationOf, locationText } from './relocation.js';
import type { History } from './tracking.js';

/** What is wrong with a trial. */
export interface Failure {
  /** The same if it comes again. */
  readonly name: string;
  readonly reason: string;
  /** Groups of fixes, the likeliest first. */
  readonly suspects: readonly ReadonlySet<Candidate>[];
}

export interface Judgement {
  /** The fixes that are taken for bad, with their reasons. */
  readonly rejected: ReadonlyMap<Candidate, string>;
  /** Those that were suspected before, and wrongly. */
  readonly cleared: readonly Candidate[];
}

/** The search for the cause of one failure. */
interface Search {
  /** The last suspects, and the label of the batch that they were tried in. */
  blamed: readonly Candidate[];
  label: string;
  readonly innocent: Set<History>;
  wrongGuesses: number;
}

/** After these, nearness says nothing, and every fix of the trial is a suspect. */
const MAX_WRONG_GUESSES = 3;

/** Batches are tried in the order of their labels, so this one comes last. */
const REJECTED = '~';

function suspectsOf(
  { suspects }: Failure,
  { innocent, wrongGuesses }: Search,
  made: readonly Candidate[],
): readonly Candidate[] {
  for (const group of wrongGuesses < MAX_WRONG_GUESSES ? suspects : []) {
    const left = [...group].filter(({ history }) => !innocent.has(history));
    if (left.length > 0) return left;
  }
  return made;
}

function extractionTargetOf({ edits }: Candidate): string | undefined {
  const extraction = edits.find((edit) => edit.kind === 'extract');
  return extraction && locationText(locationOf(extraction.to));
}

export class Batches {
  private readonly labels = new Map<History, string>();
  private readonly searches = new Map<string, Search>();

  next(open: readonly Candidate[]): Candidate[] {
    const [first] = open.map((candidate) => this.labelOf(candidate)).sort();
    return open.filter((candidate) => this.labelOf(candidate) === first);
  }

  /** After a trial that is kept, a failure that looks the same may have another cause. */
  advance(): void {
    for (const search of this.searches.values()) search.blamed = [];
  }

  /** Learns from a trial of these fixes that failed. */
  judge(made: readonly Candidate[], failures: readonly Failure[]): Judgement {
    const label = this.labelOf(made[0]);
    const tried = new Set(made);
    const cleared = failures.flatMap(({ name }) => this.clear(this.searchFor(name), tried));
    const rejected = new Map<Candidate, string>();
    for (const failure of failures) {
      const search = this.searchFor(failure.name);
      const suspects = suspectsOf(failure, search, made);
      Object.assign(search, { blamed: suspects, label });
      suspects.forEach((suspect, index) => {
        if (suspects.length === 1) rejected.set(suspect, failure.reason);
        else this.labels.set(suspect.history, label + (index < suspects.length / 2 ? '0' : '1'));
      });
    }
    // An equal value that shares a bad extraction would only take its place in the next trial.
    const badTargets = new Map(
      [...rejected].map(([candidate, reason]) => [extractionTargetOf(candidate), reason]),
    );
    badTargets.delete(undefined);
    for (const candidate of made) {
      const reason = badTargets.get(extractionTargetOf(candidate));
      if (reason !== undefined) rejected.set(candidate, reason);
    }
    // A later pass may remove the cause, so they are tried again when nothing else is left.
    for (const { history } of rejected.keys()) this.labels.set(history, REJECTED);
    return { rejected, cleared };
  }

  private searchFor(name: string): Search {
    return remember(this.searches, name, () => ({
      blamed: [],
      label: '',
      innocent: new Set(),
      wrongGuesses: 0,
    }));
  }

  /** Gives the last suspects of a failure, if it has come again without them. */
  private clear(search: Search, tried: ReadonlySet<Candidate>): readonly Candidate[] {
    const { blamed, label, innocent, wrongGuesses } = search;
    if (
      blamed.length === 0 ||
      wrongGuesses >= MAX_WRONG_GUESSES ||
      blamed.some((suspect) => tried.has(suspect))
    )
      return [];
    Object.assign(search, { blamed: [], wrongGuesses: wrongGuesses + 1 });
    for (const { history } of blamed) {
      innocent.add(history);
      this.labels.set(history, label);
    }
    return blamed;
  }

  private labelOf(candidate: Candidate | undefined): string {
    return (candidate && this.labels.get(candidate.history)) ?? '';
  }
}
