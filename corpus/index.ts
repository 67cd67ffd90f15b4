/** `gomory/corpus`. Everything here is described in corpus/README.md, and is kept in every later release. */
export type { Case, MixedCase } from "./case.js";
export { caseModel } from "./problem.js";
export { readCorpus } from "./read.js";
