NewStudy:
  description: A study to start. It runs every variant, with every value of the parameter, from every seed.
  required: [spec, lots]
  properties:
    spec: The specification's id.
    lots: The ids of each component's lots, as for a run.
    characteristics: The lots' names for the characteristics, as for a run.
    variants:
      description: The solvers to compare; all of them unless given.
      enumOf: variants
    parameters: The settings that the searches share.
    parameter:
      description: The setting to vary. It needs `values`.
      enumOf: searchParameters
    values: The values of `parameter` to try.
    seeds: How many seeds to run from; 10 unless given.
    firstSeed: The seed to count up from; 1 unless given.

Study:
  description: A comparison of genetic solvers on the same lots.
  properties:
    status: Poll until it is `DONE`, `FAILED` or `CANCELLED`.
    spec: The specification's id.
    lots: The ids of each component's lots.
    variants:
      description: The solvers that are compared.
      enumOf: variants
    parameters: The settings that the searches share, with the defaults filled in.
    parameter:
      description: The setting that is varied; null for none.
      enumOf: searchParameters
    values: The values of `parameter`; empty without one.
    seeds: How many seeds it runs from.
    firstSeed: The seed that it counts up from.

StudyTable:
  description: One of a study's tables.
  properties:
    name: Its name, which is also that of its CSV file.
    title: Its heading.
    note: How to read it.
    columns: The ids of its columns.
    rows: Its rows. A cell is a number, an id such as a variant's, or null where there is no figure.

# Accounts
