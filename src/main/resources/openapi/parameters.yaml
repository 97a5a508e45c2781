# Path and query parameters. One is looked up under its route's operation id, then its tag, then `any`.
# An entry is a sentence, or a `description` with further keywords of OpenAPI. `enumOf` names a vocabulary of
# the class Descriptions. A query parameter is an optional string unless its entry says otherwise.

any:
  offset:
    description: How many items to skip.
    type: integer
    format: int32
    minimum: 0
    default: 0
  limit:
    description: The most items to answer with.
    type: integer
    format: int32
    minimum: 0
    maximum: 10000
    default: 1000
  from:
    description: Only what was recorded on this day or later, in the server's time zone.
    format: date
  to:
    description: Only what was recorded on this day or earlier, in the server's time zone.
    format: date
  current:
    description: Only the revisions that nothing has replaced.
    enum: ["true"]

# For the routes with `readsLot`.
reading:
  graded:
    description: >-
      `true` reads a row for each grade: its name, its sizes and its `quantity`. A graded lot's revision needs none.
      `false` reads a file that looks graded as parts.
    enum: ["false", "true"]
  sheet: A workbook's sheet, by name or number.
  encoding: The text's character set, such as `GBK` or `windows-1251`. A byte-order mark overrules it.
  delimiter:
    description: What separates the cells. `fullwidth` is the Chinese comma, and `spaces` is two or more.
    enum: [comma, semicolon, tab, pipe, fullwidth, spaces, space, none]
  decimal:
    description: The decimal mark. `comma` also joins `79,512` written without quotes in a comma file.
    enum: [auto, point, comma]
  headerRow:
    description: The number of the header's row, or 0 if there is none.
    type: integer
    format: int32
    minimum: 0
    maximum: 9999
  layout:
    description: >-
      `wide` has a row for each part, `long` a row for each part and characteristic,
      and `transposed` a column for each part.
    enum: [wide, long, transposed]
  serialColumn: The column of the serials or the grades' names, by number, heading or letter. `none` numbers the parts.
  quantityColumn: A graded lot's column of the quantities, by number, heading or letter.
  nameColumn: A long table's column of the characteristics' names, by number, heading or letter.
  valueColumn: A long table's column of the values, by number, heading or letter.
  signs:
    description: Whether a column of `+` and `-` gives the signs of the readings beside it.
    enum: [apply, ignore]
  summaryRows:
    description: Whether rows labelled like summaries or limits are skipped, or are parts.
    enum: [skip, parts]
  masters:
    description: Whether serials like those of masters and setting pieces are skipped, or are parts.
    enum: [skip, parts]
  partType: An AQDEF file's part type, by index, number or name.
  identity:
    description: What names a part in an AQDEF file. QIF takes only `serial` and `row`.
    enum: [serial, batch, batchCavity, row]
  repeats:
    description: Which reading counts when a serial comes twice.
    enum: [last, smallest, largest, mean]
  characteristics: The names to read, with commas between. Write a comma within a name as `\,`.
  unit: The unit of the characteristics for which the file gives none.
  perCharacteristic:
    description: >-
      `unit.<name>`, `lower.<name>` and `upper.<name>` give one characteristic's unit and part limits, in place
      of the file's. A dash means none, and a unit in steps, such as `0.01 mm`, converts the values.
      Each is a parameter of its own: `?lower.bore=79.48&upper.bore=79.52`.
    type: object
    additionalProperties: true
    style: form
    explode: true

audit-list:
  search: Text within the user, the subject or the detail, in any case.
  user: Only this username's events.
  action:
    description: Only events of this kind.
    enumOf: actions
  subject: Only events about this record, such as `plan/12`.
  sort: By `id`, `at`, `user`, `action` or `subject`. A leading minus reverses the order.

backups:
  name: The backup's name.

lots:
  id: The lot's id.
  filename: The file's name, which is stored with it; `upload` unless given. The format is told by content.
  replaces:
    description: The id of the lot that this file corrects. It must be the newest revision.
    type: integer
    format: int64
lots-upload:
  name: The lot's name. Unless given, that of the lot it replaces, or else of the file.
  reason: Why the lot is corrected. Needed with `replaces`, and refused without it.
lots-preview:
  name: Disregarded, so that a preview can take the query of an upload.
  reason: Disregarded, so that a preview can take the query of an upload.
lots-list:
  search: Text within the name or the author's username, in any case.
  sort: >-
    By `id`, `name`, `revision`, `partCount`, `availableCount`, `createdBy` or `createdAt`.
    A leading minus reverses the order.
lots-parts:
  search: Text within the serial, in any case.
  state:
    description: Only the parts in this state.
    enumOf: stockStates
  outOfLimits:
    description: Only the parts with a reading outside its part limits.
    enum: ["true"]
  sort: By `serial`, `state` or `values.<characteristic>`. A leading minus reverses the order.
lots-movements:
  search: Text within the grade's name, the reason or the author's username, in any case.
  grade: Only the movements of the grade with this name.
  plan:
    description: Only the movements of the plan with this id.
    type: integer
    format: int64
  kind:
    description: Only the movements of this kind.
    enum: [OPENING, ORDERABLE, RECEIPT, IMPLIED_RECEIPT, STOCKTAKE, RESERVATION, RELEASE, USE]
  sort: By `id`, `grade`, `kind` or `createdBy`. A leading minus reverses the order.
lots-template:
  graded:
    description: "`true` gives the file for graded stock."
    enum: ["false", "true"]
lots-original:
  number: The file's number in the lot's `files`.

parts:
  id: The part's id.
  serial:
    description: The whole serial of a part or of a product.
    required: true

plans:
  id: The plan's id.
  number: The assembly's number in the plan, from 1.
plans-list:
  search: Text within the names of the lots or the specification, or the author's username, in any case.
  status:
    description: Only the plans with this status.
    enumOf: planStatuses
  run:
    description: Only the plans of the run with this id.
    type: integer
    format: int64
  flagged:
    description: Only the plans with a flag that needs action, other than for parts that another plan holds.
    enum: ["true"]
  sort: >-
    By `id`, `title` (the lots' names), `spec` (its name), `status`, `assemblies`, `meanLoss`, `createdBy` or
    `createdAt`. A leading minus reverses the order.
plans-assemblies:
  search: Text within a part's serial, in any case.
  sort: >-
    By `number`, `loss`, `parts.<component>` or `fits.<fit>`, with the position where there are several, as in
    `parts.piston 3`. A leading minus reverses the order.
plans-leftovers:
  search: Text within the serial or the component, in any case.
  reason:
    description: Only the parts left over for this reason.
    enumOf: leftoverReasons
  sort: By `component`, `serial` or `reason`. A leading minus reverses the order.
plans-builds:
  search: Text within the product's serial or the builder's username, in any case.
  sort: By `number`, `productSerial`, `createdBy` or `createdAt`. A leading minus reverses the order.
plans-outsideLimits:
  built:
    description: Only the assemblies that are built.
    enum: ["true"]

replays:
  id: The replay's id.

runs:
  id: The run's id.
runs-list:
  search: Text within the names of the lots or the specification, or the author's username, in any case.
  status:
    description: Only the runs with this status.
    enumOf: jobStatuses
  solver:
    description: Only the runs that this solver took, which is never `auto`.
    enumOf: solvers
  spec:
    description: Only the runs of the specification with this id.
    type: integer
    format: int64
  sort: >-
    By `id`, `title` (the lots' names), `spec` (its name), `solver`, `status`, `mostAssemblies`, `createdBy` or
    `createdAt`. A leading minus reverses the order.

specs:
  id: The specification's id.
specs-list:
  search: Text within the name or the author's username, in any case.
  sort: By `id`, `name`, `revision`, `createdBy` or `createdAt`. A leading minus reverses the order.

station-scan:
  serial:
    description: The scanned serial. A scan that finds nothing that may be built is recorded as a stop.
    required: true
  plan:
    description: Looks only in the plan with this id.
    type: integer
    format: int64
station-stops:
  search: Text within what was scanned or the operator's username, in any case.
  plan:
    description: Only the stops at the plan with this id.
    type: integer
    format: int64
  sort: By `id`, `scanned`, `plan`, `createdBy` or `createdAt`. A leading minus reverses the order.

studies:
  id: The study's id.
studies-list:
  search: Text within the names of the lots or the specification, or the author's username, in any case.
  status:
    description: Only the studies with this status.
    enumOf: jobStatuses
  sort: >-
    By `id`, `title` (the lots' names), `spec` (its name), `status`, `createdBy` or `createdAt`.
    A leading minus reverses the order.
studies-csv:
  name: The name of one of the study's tables.

tokens:
  id: The token's id.
tokens-list:
  sort: By `name` or `createdAt`. A leading minus reverses the order.

users:
  id: The account's id.
users-list:
  search: Text within the username or the display name, in any case.
  sort: By `id`, `username`, `displayName`, `enabled` or `createdAt`. A leading minus reverses the order.
