// The one way in which a project changes: a command takes it, and gives another, a question or an
// error. A command has no effect of its own, so whatever it gives can still be refused.
import type {Extent, Point} from '../geodesy/coordinates.js';
import type {Inputs, Project, TerrainChoice} from './Project.js';
import type {Heights} from './heights.js';

/** What a host gave its control, which every new project starts from. */
export interface HostOptions {
  inputs: Inputs;
  terrain: TerrainChoice;
}

export interface Tools {
  by: 'user' | 'host';
  host: HostOptions;
  /** Aborts when the command is canceled or overtaken. */
  signal: AbortSignal;
  /** The project's heights, once its terrain has opened or failed. */
  heights(this: void): Promise<Heights>;
  /** Asks what the command must know to go on. A refusal cancels the command. */
  ask<Answer>(this: void, question: Question<Answer>): Promise<Answer>;
  /** Opens another terrain on trial. It is closed again unless the project comes to have it. */
  open(this: void, choice: TerrainChoice): Promise<Heights>;
}

export interface Change {
  project: Project;
  /** What else comes of it, which the user might not expect. */
  notes?: string[];
  /** If it starts a project in another place: a sentence on what lies there. */
  elsewhere?: string;
  /** What the map should bring into view. */
  reveal?: Extent;
}

export interface Question<Answer = unknown> {
  code:
    | 'move'
    | 'elsewhere'
    | 'frame'
    | 'position-changed'
    | 'file-system'
    | 'file-frame'
    | 'file-part'
    | 'points-frame'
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
  topic?: 'base-point' | 'terrain' | 'points' | 'project';
  /** Whether it replaces what forms were opened on, so that their unapplied edits go. */
  isFreshStart?: boolean;
  /** Where it would put the base point. */
  point?: Point;
  run(project: Project, tools: Tools): Outcome | Promise<Outcome>;
}

export type Outcome = Change | Question<Change>;
