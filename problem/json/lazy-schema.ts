import { createRequire } from "node:module";
import type { z } from "zod";

/** A schema that is built when it is first wanted. Loading zod is a third of a small command, and most read no JSON. */
export function lazySchema<Schema extends z.ZodType>(build: (zod: typeof z) => Schema): () => Schema {
  let schema: Schema | undefined;
  return () => {
    schema ??= build(createRequire(import.meta.url)("zod").z);
    return schema;
  };
}
