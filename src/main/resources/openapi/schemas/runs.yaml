NewRun:
  description: A run to start.
  required: [spec, lots]
  properties:
    spec: The specification's id.
    lots: The ids of each component's lots; a single id needs no list. Only available parts are used.
      Several components may draw on one lot, and one component on serialised and graded lots together.
    characteristics: >-
      By component or by lot id, the lot's name for each size or label that the specification names otherwise.
      One entry such as `"bore{i}": "Cyl {i}"` serves every position.
    solver:
      description: The solver. Unless given it is `auto`, which takes the best that can solve the problem.
      enumOf: solvers
    seed: The seed of a genetic solver. Drawn and stored unless given.
    parameters: The settings of a genetic solver.
    pinned: Assemblies to keep, each as a part for every component, or a list of them by position. A grade's name stands for a piece.
    excluded: Parts or grades to leave out, by component. One from a shared lot is left out for every component.
    assemblies: Exactly this many assemblies, pinned ones included. The front is then that one point.

NamedPart:
  description: A part to pin or exclude. The serial alone, as a string, is taken too.
  required: [serial]
  properties:
    serial: The part's serial.
    lot: The id of its lot. Needed only when several of the component's lots have the serial.

Parameters:
  description: >-
    The settings of a genetic search. In a request, the solver's defaults stand in for those left out.
    In an answer, all are null for the exact solver.
  required: []
  properties:
    populationSize: How many solutions a generation has, from 2 to 10,000.
    generations: The most generations, from 1 to 100,000,000.
    crossoverProbability: The probability of crossover, from 0 to 1.
    mutationProbability: The probability of mutation, from 0 to 1.
    selectionBase: How many times likelier each front is to give a parent than the next, from 2 to 1,000.
    timeLimitSeconds: When to stop, from 0.1 to 86,400. In an answer, null is no limit.
    stallGenerations: Stop after this many generations without a better front. In an answer, null is never.

Run:
  description: One use of the optimiser. A finished run never changes.
  properties:
    status: Poll until it is `DONE`, `FAILED` or `CANCELLED`.
    spec: The specification's id.
    lots: The ids of each component's lots.
    solver:
      description: The solver that takes the run, which is never `auto`.
      enumOf: solvers
    requestedSolver:
      description: The solver that was asked for.
      enumOf: solvers
    seed: The seed that was given or drawn.
    parameters: The settings of the search, with the defaults filled in.
    assemblies: The exact number of assemblies that was asked for; null for the whole front.
    possible: How many assemblies the stock of the scarcest component is enough for.
    mostAssemblies: The most assemblies found; null until the run is done.
    upperBound: No plan has more assemblies than this; null until the run is done.
    generationsReached: The generation that the search reached; null where there is none.
    explanation: Why the front is empty; null unless the run is done and it is.
    warnings: The doubts that it was started in spite of.
    finishedAt: When it ended; null until then.

SelectionRequest:
  description: What a run was given.
  properties:
    spec: The specification's id.
    draws: Its lots.
    pinned: The assemblies to keep, each as a part for every component, or a list of them by position.
    excluded: The parts to leave out, by component.

Draw:
  description: A lot that a component draws on.
  properties:
    component: The component.
    lot: The lot's id.
    columns: The lot's names for the specification's sizes and labels. One that is missing has the same name in both.

PartName:
  description: A pinned or excluded part.
  properties:
    serial: The part's serial.
    lot: The id of its lot.

FrontPoint:
  description: One choice between yield, quality and pieces to order.
  properties:
    assemblies: The number of assemblies. A plan is made by naming it.
    meanLoss: Their mean loss.
    proven: Whether no plan with this many assemblies, and as few pieces to order, has a smaller mean loss.
    ordered: The graded pieces that the plan takes beyond those that were free.

Advice:
  description: What a run's lots say beyond the front.
  properties:
    summary: The count against its upper bound, in one sentence.
    findings: Sentences on converted units, parts set aside, the gain over arrival order, the pieces to order, and what limits the count.
    usableParts: How many usable parts and grades each component has, in the specification's order.
    reaches: One for each fit but those of kind `same`, in the specification's order; empty if the stock is not enough for one assembly.
    baselines: What those of a shop's usual methods that suit the specification make of the same lots.
    meanShift: What a shifted process would yield; null unless there is just one two-sided fit of single, serialised parts in stock.
    limits: What limits the count; null for a run that was stored without it.

CountLimits:
  description: What keeps the largest plan from having more assemblies. Gains are least figures, and do not add up.
  properties:
    scarcest: The stock that is enough for the fewest further assemblies.
    blockingFits: The fits without which more could be built, the largest gain first.
    restocks: The grades with more of which more could be built, the largest gain first. They are alternatives.

ScarceStock:
  description: What the largest plan leaves of some stock. It runs out when fewer are left than needed.
  properties:
    components: The components that draw on it.
    left: The pieces left.
    needed: The pieces that one assembly takes from it.

BlockingFit:
  description: A fit that holds the count back.
  properties:
    fit: Its name.
    moreAssemblies: At least this many more could be built without it.

Restock:
  description: Pieces to get, and what they would give.
  properties:
    grades: The pieces, by grade.
    moreAssemblies: At least this many more could be built with all of them.

RestockLine:
  description: Pieces of one grade to get.
  properties:
    component: A component that takes the grade.
    lot: The id of its lot.
    grade: The grade's name.
    pieces: How many.

Reach:
  description: No choice of parts gives a fit a value outside these, which are in the fit's unit.
  properties:
    least: The least value.
    most: The greatest value.
    position: A position at which the fit cannot hold, to which the values then belong; null where they cover all positions.
    narrowest: The least that the ranges of the grades alone take up; null without ranges.

Baseline:
  description: The result of assembling without optimising.
  properties:
    method: Parts taken as they arrived, lined up by size, or from matching size classes.
    assemblies: How many of its sets are within the limits.
    meanLoss: Their mean loss; 0 without any.
    classes: The most size classes that one lot fills; 0 for the other methods.

MeanShift:
  description: The most assemblies, had all of one component's parts been larger or smaller by the same amount.
  properties:
    component: The shifted component, which is that of the fit's last term.
    characteristic: What is shifted on it.
    points: The counts by rising shift, with zero and the best among them.
    best: The most assemblies found, at the smallest shift found to give them.
    exact: Whether each count is the true maximum for its shift, rather than an estimate.

Point:
  description: The yield at one shift.
  properties:
    shift: The shift, in the fit's unit.
    assemblies: The most assemblies at that shift.

Replay:
  description: A finished run, solved again from its stored inputs.
  properties:
    run: The run's id.
    status: Poll until it is `DONE`, `FAILED` or `CANCELLED`.
    identical: Whether front, plans and bound came out the same; null until it is done.

# Plans
