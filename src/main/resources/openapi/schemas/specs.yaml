SpecDraft:
  description: A specification to store. One that was read may be sent back; its further fields are disregarded.
  required: [name, components, fits]
  properties:
    name: Its name, of at most 200 characters.
    components: The names of the 1 to 12 kinds of part in an assembly. Each must be in a fit.
    quantities: How many parts an assembly takes of a component, at positions from 1; 1 unless given. At most 128 parts in all.
    fits: The 1 to 100 requirements that an assembly must meet.
    unit: The unit of the fits that name none; mm unless given.
    replaces: The id of the specification that this one corrects. It must be the newest revision.
    reason: Why it is corrected. Needed with `replaces`, and refused without it.
    stopsPlans: Whether the replaced limits were wrong, so that the station must refuse assemblies outside the new ones.

FitDraft:
  description: A fit to store. A number has at most 9 digits on either side of the decimal point.
  required: [name, terms]
  properties:
    name: Its name, which no other fit of the specification has.
    terms: The 1 to 256 terms whose sum is its chain.
    over:
      description: >-
        What must lie within the limits. `each`, the default, is the chain at each position; `spread` is its largest value
        less its smallest; `sum` is its total. With `same` the terms name labels that must be equal, and there are no
        factors, unit, limits or loss.
      enum: [each, spread, sum, same]
    positions: The positions that it looks at; all unless given. Needed where it has `{i}` but no component of several.
    unit: The unit of its numbers, such as mm, inch, g or mAh; any will do. The specification's unless given.
    lower: The least value that qualifies; for a spread, 0 unless given. A fit with only one limit just has to hold.
    upper: The greatest value that qualifies.
    target: The value at which the loss is 0; unless given, the middle of the limits, or 0 for a spread. It needs both limits.
    edgeLoss: The loss at the limit farther from the target; 1 unless given.
    weight: Its share of an assembly's loss; 1 unless given. With 0 the fit only has to hold. A fit with one limit gets 0, and a warning unless 0 was sent.
    guardBand: The gauge's uncertainty, which is taken off both limits for matching; 0 unless given.

TermDraft:
  description: A term to store.
  required: [component, characteristic]
  properties:
    component: One of the specification's components.
    characteristic: What is measured on that component, or its label. `{i}` stands for the position that the fit is looking at.
    factor: What the reading is multiplied by, such as 1 or -1. Not 0. Needed, except in a `same` fit.
    position: The position whose part it reads, from 1; unless given, the one that the fit is looking at.

Spec:
  description: What must fit in an assembly. It never changes; a correction is a new revision with its own id.
  properties:
    name: The specification's name.
    reason: Why it replaced the revision before; null for the first.
    stopsPlans: Whether the earlier limits were wrong, so that the station refuses assemblies outside these.
    components: The kinds of part in an assembly.
    quantities: How many parts an assembly takes of each component that has more than one.
    fits: The requirements that an assembly must meet.
    warnings: What may be a slip, and what a revision means for signed plans. Only in the answer to storing it.

Fit:
  description: A sum of readings that must lie within limits, and should be near a target.
  properties:
    name: The fit's name.
    formula: The sum as an engineer writes it.
    sentence: The whole requirement in words, in the language of the request.
    terms: The terms of the sum.
    over:
      description: Whether the limits hold for the sum at `each` position, for its `spread` or for its `sum` over them, or labels must be the `same`.
      enum: [each, spread, sum, same]
    positions: The positions that it looks at, in rising order; null for all.
    unit: The unit of its numbers; null for `same`. A length is mm, µm, cm, m or inch, however it was spelt.
    lower: The lower limit, inclusive; null if there is none.
    upper: The upper limit, inclusive; null if there is none.
    target: The value at which the loss is 0; null unless there are two limits.
    edgeLoss: The loss at the limit farther from the target; null for `same`.
    weight: Its share of an assembly's loss.
    guardBand: The gauge's uncertainty, which is taken off both limits for matching but not for the loss.

Term:
  description: One term of a fit's sum.
  properties:
    component: The component.
    characteristic: What is measured on it.
    factor: What the reading is multiplied by; null in a `same` fit.
    position: The position whose part it reads, from 1; null for the position that the fit is looking at.

SpecImpact:
  description: What a revision of a specification would mean for signed plans.
  properties:
    plans: The plans with assemblies outside the new limits.

OnPlan:
  description: How many of a plan's assemblies are outside new limits.
  properties:
    plan: The plan's id.
    unbuilt: How many of those are not built yet.
    built: How many of those are built.

# Runs
