// The one way in which anything is done to a project. A command takes the project and gives a change
// or an error, and asks the user whatever it must on the way. It alters nothing itself, so its change
// can still be refused.
import type {ColumnsError} from '../formats/points/readPointFile.js';
import type {Extent, Point} from '../geodesy/coordinates.js';
import type {Choice} from './Choice.js';
import type {Figures} from './figures/Figures.js';
import type {Heights} from './heights.js';
import type {Inputs, Project, Settings, TerrainChoice} from './Project.js';

/** What a host has given its control, which is all that a new project starts from. */
export interface HostOptions {
  inputs: Inputs;
  settings: Settings;
  /** That of the options. The host supplies it, so a project file has only its name. */
  terrain: TerrainChoice;
  /** The last that the host has set since, if any. */
  laterTerrain?: TerrainChoice;
  /** What relative URLs are resolved against. */
  baseUrl?: string;
}

/** Input that could not be opened as it was, and that the user may yet put right. */
export interface Unopened {
  terrain?: TerrainChoice;
  points?: ColumnsError;
}

export interface Tools {
  by: 'user' | 'host';
  host: HostOptions;
  /** Aborts when the command is canceled or overtaken. */
  signal: AbortSignal;
  /** Asks what the command must know to go on. A refusal cancels the command. */
  ask<Answer>(this: void, question: Question<Answer>): Promise<Answer>;
  /** A project's heights. A terrain that fails is reported, and counts as none. */
  heights(this: void, project: Pick<Project, 'terrain'>): Promise<Heights>;
  /** Opens a terrain on trial. It is closed again unless the project comes to have it. */
  open(this: void, choice: TerrainChoice): Promise<Heights>;
  /** The figures on screen, once they are all in. */
  figures(this: void): Promise<Figures>;
  /** Names input to keep on screen if the command fails. If it succeeds, what was kept of that kind goes. */
  keep(this: void, input: Unopened): void;
  /** Takes the share of the work that is done, from 0 to 1. */
  onProgress(this: void, share: number): void;
}

export interface Change {
  project: Project;
  /** What Undo calls it, where the command could not tell beforehand. */
  label?: string;
  /** What else comes of it, which the user might not expect. */
  notes?: string[];
  /** If it starts a project in another place: a sentence on what lies there. */
  elsewhere?: string;
  /** Whether the user has seen all that it does, and said yes. */
  isConfirmed?: boolean;
  /** Whether it replaces what forms were opened on, so that their unapplied edits go. */
  isFreshStart?: boolean;
  /** What the map should bring into view. */
  reveal?: Extent;
  /** A system to put on screen in place of the one in use. */
  preview?: Choice;
  /** What leaves the project, which is then locked. */
  file?: ExportedFile;
}

export interface ExportedFile {
  name: string;
  content: string | ArrayBuffer;
}

export interface Question<Answer = unknown> {
  code:
    | 'move'
    | 'elsewhere'
    | 'datum'
    | 'minus-sign'
    | 'height'
    | 'position-changed'
    | 'file-system'
    | 'file-datum'
    | 'file-part'
    | 'points-system'
    | 'points-changed'
    | 'preview'
    | 'unapplied';
  title: string;
  lines: string[];
  /** A heading row, and rows of figures. */
  table?: string[][];
  answers: {label: string; hint?: string; value: Answer}[];
  /** The words for leaving everything as it is. */
  refusal: string;
}

export interface Command {
  /** What Undo calls it. */
  label: string;
  /** A command cancels those of its topic that are still under way. */
  topic?: 'base-point' | 'terrain' | 'points' | 'project' | 'export';
  /** Where it would put the base point. */
  point?: Point;
  run(project: Project, tools: Tools): Change | Promise<Change>;
}

/** Of some sentences that may or may not apply, those that do. */
export const sentences = (...texts: unknown[]) =>
  texts.flat().filter((text): text is string => typeof text === 'string' && text !== '');

export const withNotes = (change: Change, ...notes: unknown[]): Change => ({
  ...change,
  notes: sentences(change.notes, ...notes),
});
