NewPlan:
  description: A plan to make.
  required: [run, assemblies]
  properties:
    run: The id of a finished run.
    assemblies: The `assemblies` of a point of its front.

Approval:
  description: A supervisor's signature.
  required: [password]
  properties:
    password: The caller's own password, which is needed with a token too.
    comment: A remark for the record, of at most 2,000 characters.

Plan:
  description: Which serial goes with which. Only its status ever changes, each time with a signature.
  properties:
    run: The id of the run that it came from.
    status: A draft is submitted, then approved or rejected. An approved plan can be withdrawn.
    assemblies: How many assemblies it has.
    meanLoss: Their mean loss.
    proven: Whether no plan with this many assemblies has a smaller mean loss.
    leftovers: How many parts it leaves over.
    flags: What has happened to its lots, specification or parts since its run. Any flag bars approval.
    warnings: Why it may be a mistake all the same. Left out of lists.
    signatures: Who made it and moved it on.

Signature:
  description: One step of a plan, and who took it.
  properties:
    meaning: The step.
    username: The signer's username.
    displayName: The signer's name as it stood then.
    at: When it was signed.
    comment: The comment or the reason; empty for none.

Assembly:
  description: One line of a plan.
  properties:
    number: Its number in the plan, from 1.
    parts: >-
      The serial of each component's part, or a list of them by position for a component of several.
      A graded piece has its grade's name.
    lots: The id of each part's lot, in the shape of `parts`.
    fits: >-
      The value of each fit, in the fit's unit, or a list for a fit with a value at each of several positions.
      A `same` fit has none. Where a grade's size is a range, a value is taken at its middle, and a spread at its worst.
    loss: The weighted mean of its fits' losses.

GradeTotal:
  description: The pieces of one grade that a plan takes.
  properties:
    lot: The id of the graded lot.
    grade: The grade's name.
    sizes: Its sizes in words, such as `wall 1.992 … 1.995 mm`.
    pieces: How many pieces the plan takes.
    ordered: How many of them must be ordered, by today's stock until the plan is approved, and by the stock at approval after that.

Leftover:
  description: A part that was in stock for the run and is not in the plan.
  properties:
    component: Its component.
    lot: The id of its lot.
    serial: Its serial.
    reason: >-
      It fits no parts (`NO_MATE`), only parts that the plan uses (`MATES_USED`), or other leftovers (`NOT_CHOSEN`);
      there are too many combinations to tell (`UNDECIDED`); it lacks a reading (`NOT_MEASURED`);
      or the run left it out (`EXCLUDED`).
    explanation: The reason as a sentence.

Order:
  description: Parts to make, in the fit's unit. Each one from `from` to `to` completes one set of leftovers.
  properties:
    component: The component to make.
    characteristic: The characteristic, or the chain of them where the component has several in the fit.
    size: The size to aim at.
    from: The least size that serves.
    to: The greatest size that serves.
    quantity: How many to make.

Breach:
  description: An assembly that is outside the newest limits of its specification.
  properties:
    assembly: The assembly.
    reasons: How it breaks them.
    stopped: Whether the station refuses it, because the limits that it was made to were wrong.
    build: The record of its building; null if it is not built.
