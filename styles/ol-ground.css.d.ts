// The style sheet exports nothing. This lets TypeScript resolve its import.
export {};
