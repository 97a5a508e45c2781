"use strict";

/** Applies the server's read-back to the fields. They are not redrawn, so typing goes on undisturbed. */
const specEditor = {
  /** A note that came or went now would move the button away from under the pointer. */
  pressing: false,

  /** Whether a field has changed since the last read-back was asked for. */
  changed: false,

  field: (id) => document.getElementById(`spec:${id}`),

  askForReadBack() {
    if (specEditor.changed && !specEditor.pressing) {
      specEditor.changed = false;
      readBack();
    }
  },

  apply() {
    if (specEditor.pressing) {
      return;
    }
    const form = document.getElementById("spec");
    const { dataset, children } = specEditor.field("marks").firstElementChild;
    specEditor.clear(form);
    const hidden = new Set(dataset.hidden.split(" ").map((id) => `spec:${id}`));
    for (const box of form.querySelectorAll(".field, .check")) {
      const input = box.querySelector("input, select");
      box.hidden = hidden.has(input.id);
      // A tick that is out of sight must not still count when it comes back.
      input.checked &&= !box.hidden;
    }
    // Backwards, since each note goes straight under its row.
    for (const mark of [...children].reverse()) {
      const input = specEditor.field(mark.dataset.field);
      if (input) {
        specEditor.mark(input, mark.dataset.kind, mark.textContent);
      }
    }
  },

  clear(form) {
    form.querySelectorAll(".field-note").forEach((note) => note.remove());
    for (const input of form.querySelectorAll("[aria-describedby]")) {
      input.removeAttribute("aria-describedby");
      input.removeAttribute("aria-invalid");
    }
    form.querySelectorAll("[data-placeholder]").forEach((input) => (input.placeholder = input.dataset.placeholder));
  },

  mark(input, kind, text) {
    if (kind === "placeholder") {
      input.dataset.placeholder = input.placeholder;
      input.placeholder = text;
      return;
    }
    const note = Object.assign(document.createElement("p"), { id: `${input.id}:${kind}`, className: `field-note ${kind}`, textContent: text });
    (input.closest(".fields") ?? input).after(note);
    input.setAttribute("aria-describedby", `${note.id} ${input.getAttribute("aria-describedby") ?? ""}`.trim());
    if (kind === "fault") {
      input.setAttribute("aria-invalid", "true");
    }
  },

  /** After saving was refused, or led to a question. */
  showObstacle() {
    matchfit.showQuestion("spec:impact");
    const first = document.querySelector("#spec [aria-invalid=true]");
    first?.focus({ preventScroll: true });
    first?.scrollIntoView({ block: "center" });
  },
};

document.addEventListener("change", ({ target }) => {
  if (target.form?.id !== "spec") {
    return;
  }
  const place = target.id.match(/^spec:components:(\d+):component$/)?.[1];
  if (place) {
    document.querySelectorAll(`.names-component option[value="${place}"]`).forEach((option) => (option.text = target.value));
  }
  specEditor.changed = true;
  specEditor.askForReadBack();
});

document.addEventListener("pointerdown", ({ target, button }) => {
  specEditor.pressing = button === 0 && target.closest("#spec :is(button, a, .check)") !== null;
});

for (const end of ["pointerup", "pointercancel"]) {
  document.addEventListener(end, () => {
    if (specEditor.pressing) {
      specEditor.pressing = false;
      // At once, to be queued ahead of the click's own call.
      specEditor.askForReadBack();
      setTimeout(specEditor.apply);
    }
  });
}

document.addEventListener("DOMContentLoaded", () => {
  specEditor.apply();
  jQuery(document).on("pfAjaxUpdated", specEditor.apply);
});
