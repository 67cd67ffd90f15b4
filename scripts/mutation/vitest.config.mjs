// Unlike the project's own, this builds nothing: Stryker mutates the sources, and the tests import those.
export default {
  test: {
    include: ["properties/mutants/reference.test.ts"],
    testTimeout: 180_000,
    expect: { requireAssertions: true },
  },
};
