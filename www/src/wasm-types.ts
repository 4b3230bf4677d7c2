// The plain data that the wasm module returns. src/web/plain_data.rs has the same shapes.

/** Text, its face (prose, variable, symbol) and its script (base, super, sub). */
export type Span = [text: string, face: 0 | 1 | 2, script: 0 | 1 | 2];

export interface RichText {
  plain: string;
  spans: Span[];
}

export interface StepWords {
  headline: RichText;
  body: RichText;
  description: string;
}

export interface OutlineLine {
  title: RichText;
  start: number;
  end: number;
}

export interface Quiz {
  prompt: RichText;
  choices: RichText[];
  answer: number;
  explanation: RichText;
  shownStep: number;
}

export interface Summary {
  p: number;
  presentation: RichText;
  letters: RichText[];
  asRead: string;
  notes: string[];
  length: string;
  isAnimated: boolean;
}
