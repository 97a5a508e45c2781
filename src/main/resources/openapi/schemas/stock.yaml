RevisionChanges:
  description: What a revision would do to its lot.
  properties:
    changed: How many parts get another reading, label or quantity, or lose one.
    added: How many parts are new.
    dropped: How many parts the revision lacks.
    unchanged: How many parts stay as they are.
    columns: The characteristics that come, go, or get another name, unit or limit.
    groups: The parts by state and effect. Reserved ones come first, then built, held and scrapped ones.

ColumnChange:
  description: A characteristic that a revision changes.
  properties:
    effect: What becomes of it.
    before: As it is; null if it is added.
    after: As it would be; null if it is dropped.

PartGroup:
  description: The parts in one state that a revision treats alike.
  properties:
    state: Where they stand now.
    effect: What becomes of them.
    count: How many there are.
    first: The first 50 of them.

PartChange:
  description: One part's readings that a revision changes.
  properties:
    serial: The part's serial.
    plan: The id of the approved plan that reserved it; null for none.
    valueCount: How many of its readings differ.
    values: The first 6 of them.

ValueChange:
  description: A reading in two revisions.
  properties:
    characteristic: The characteristic's name.
    before: The old reading; null for none.
    unitBefore: The old unit; null for none.
    after: The new reading; null for none.
    unitAfter: The new unit; null for none.

Grade:
  description: A grade as one revision of its lot describes it, with today's quantities, which all revisions share.
  properties:
    id: Its id as a part, by which it is put on hold.
    name: Its name, which is also its barcode.
    values: Its sizes by characteristic. A range has two, such as `wall min` and `wall max`.
    labels: Its text columns by name; null where blank.
    orderable: Whether its file left the quantity blank, so that a plan may use more than are free.
    onHand: The pieces that are there, reserved or not.
    reserved: The pieces of approved plans that are not yet built in.
    used: The pieces that were built in.
    free: On hand less reserved, and at least 0.
    toOrder: Reserved less on hand, and at least 0. Unless it is orderable, a stocktake found too few.
    reservations: Which plans have reserved it.
    state: "`HELD`, `DROPPED` by a later revision, or else `AVAILABLE`, whatever its quantities."
    reason: Why it is on hold; null if it is not.

Reservation:
  description: An approved plan's share of a grade.
  properties:
    plan: The plan's id.
    pieces: How many it has not yet built in.

GradeMovement:
  description: One change to the quantities of one grade.
  properties:
    stockId: The grade's id in the first revision that had it.
    grade: The grade's name.
    kind: >-
      What happened. `OPENING` is the quantity in the grade's first file, and `ORDERABLE` a blank one.
      `IMPLIED_RECEIPT` is of ordered pieces that were built in before their receipt was recorded.
    onHandChange: The pieces that came, or below 0 that went.
    reservedChange: The pieces that were reserved, or below 0 that were released or built in.
    onHand: The pieces on hand afterwards.
    reserved: The pieces reserved afterwards.
    plan: The id of the plan that caused it; null for none.
    number: The number of the assembly that was built; null for none.
    reason: Why it was recorded; empty for a plan or a first upload.

NewReceipt:
  description: Pieces that arrived.
  required: [quantities, reason]
  properties:
    quantities: The pieces to add, by the name of their grade.
    reason: Where they came from, such as a delivery note's number.

NewStocktake:
  description: Pieces that were counted.
  required: [quantities, reason]
  properties:
    quantities: The pieces on hand, reserved ones included, by the name of their grade. Other grades stay as they are.
    expected: Each grade's `onHand` when the counting began. If a counted grade has moved since, nothing is saved (409).
    reason: Why they were counted.

StockChange:
  description: A receipt or stocktake that was recorded.
  properties:
    movements: One for each grade, in file order.
    warnings: The doubts that it was recorded in spite of, such as a quantity that looks like a slip.
