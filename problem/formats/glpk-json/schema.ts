import type { output, ZodType } from "zod";
import { lazySchema } from "../../json/lazy-schema.js";
import { GLP } from "./constants.js";

export class NumberText {
  constructor(readonly text: string) {}
}

export const modelSchema = lazySchema((z) => {
  const number = z.instanceof(NumberText, {
    error: ({ input }) =>
      input === undefined ? undefined : `expected a number${typeof input === "string" ? ", without quotes" : ""}`,
  });
  const code = (last: number, meaning: string): ZodType<number> =>
    number
      .transform(({ text }) => Number(text))
      .refine((value) => Number.isInteger(value) && value >= 1 && value <= last, meaning);
  const vars = z.array(z.strictObject({ name: z.string(), coef: number }));
  // JSON.stringify writes Infinity as null.
  const limits = {
    type: code(GLP.FX, "expected 1 (GLP_FR) to 5 (GLP_FX)"),
    lb: number.nullish(),
    ub: number.nullish(),
  };

  // Strict, so that a misspelt `generals` or a quadratic part is refused and not skipped.
  return z.strictObject({
    name: z.string().nullish(),
    objective: z.strictObject({
      direction: code(GLP.MAX, "expected 1 (GLP_MIN) or 2 (GLP_MAX)"),
      name: z.string().optional(),
      vars,
    }),
    subjectTo: z.array(z.strictObject({ name: z.string().optional(), vars, bnds: z.strictObject(limits) })),
    bounds: z.array(z.strictObject({ name: z.string(), ...limits })).nullish(),
    binaries: z.array(z.string()).nullish(),
    generals: z.array(z.string()).nullish(),
    options: z.unknown().optional(),
    notes: z.array(z.string()).optional(),
  });
});

export type JsonRow = output<ReturnType<typeof modelSchema>>["subjectTo"][number];
