SpecDraft:
  description: A specification to store. One that was read may be sent back; its further fields are disregarded.
  required: [name, components, fits]
  properties:
    name: Its name, of at most 200 characters.
    components: The names of the 2 to 6 kinds of part in an assembly. Each must be in a fit.
    fits: The 1 to 20 requirements that an assembly must meet.
    unit: The unit of the fits that name none; mm unless given.
    replaces: The id of the specification that this one corrects. It must be the newest revision.
    reason: Why it is corrected. Needed with `replaces`, and refused without it.
    stopsPlans: Whether the replaced limits were wrong, so that the station must refuse assemblies outside the new ones.

FitDraft:
  description: A fit to store. A number has at most 9 digits on either side of the decimal point.
  required: [name, terms, lower, upper]
  properties:
    name: Its name, which no other fit of the specification has.
    terms: The 1 to 24 terms whose sum is its value.
    unit: The unit of its numbers, such as mm, µm, cm, m or inch. The specification's unless given.
    lower: The least value that qualifies.
    upper: The greatest value that qualifies.
    target: The value at which the loss is 0; the middle of the limits unless given.
    edgeLoss: The loss at the limit farther from the target; 1 unless given.
    weight: Its share of an assembly's loss; 1 unless given. With 0 the fit only has to hold.
    guardBand: The gauge's uncertainty, which is taken off both limits for matching; 0 unless given.

TermDraft:
  description: A term to store.
  required: [component, characteristic, factor]
  properties:
    component: One of the specification's components.
    characteristic: What is measured on that component.
    factor: What the reading is multiplied by, such as 1 or -1. Not 0.

Spec:
  description: What must fit in an assembly. It never changes; a correction is a new revision with its own id.
  properties:
    name: The specification's name.
    reason: Why it replaced the revision before; null for the first.
    stopsPlans: Whether the earlier limits were wrong, so that the station refuses assemblies outside these.
    components: The kinds of part in an assembly.
    fits: The requirements that an assembly must meet.
    warnings: What the revision means for signed plans. Only in the answer to storing it.

Fit:
  description: A sum of readings that must lie within limits, and should be near a target.
  properties:
    name: The fit's name.
    formula: The sum as an engineer writes it.
    terms: The terms of the sum.
    unit: The unit of its numbers, which is mm, µm, cm, m or inch.
    lower: The lower limit, inclusive.
    upper: The upper limit, inclusive.
    target: The value at which the loss is 0.
    edgeLoss: The loss at the limit farther from the target.
    weight: Its share of an assembly's loss.
    guardBand: The gauge's uncertainty, which is taken off both limits for matching but not for the loss.

Term:
  description: One term of a fit's sum.
  properties:
    component: The component.
    characteristic: What is measured on it.
    factor: What the reading is multiplied by.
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
