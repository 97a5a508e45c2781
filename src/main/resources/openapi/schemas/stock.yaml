RevisionChanges:
  description: What a revision would do to its lot.
  properties:
    changed: How many parts get another reading, or lose one.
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
