"use strict";

// A scanner is a keyboard that cannot see the page. This script is the first in the page, so that it
// hears every key, and it sees to it that each scan gets an answer and that green means this scan.
const station = {
  GREEN_MILLIS: 6000,
  /** A scanner's keys come closer together than this, and a person's next scan later. */
  BURST_MILLIS: 150,
  /** Nobody fits a piece this fast. It is timed here, as the server hears scans only as it answers them. */
  REPEAT_MILLIS: 1000,
  UNSENT_MILLIS: 2500,
  UNANSWERED: "matchfit.unansweredScan",
  IN_HAND: "matchfit.assemblyInHand",
  /** How far this tab has got with an assembly of many parts. The server writes it and reads it. */
  BOOKMARK: "matchfit.bookmark",

  /** Since when keys are sure to have reached the page; null while it loads. */
  listeningSince: null,
  /** What was typed before the field could take it, and the scans that were finished by then. */
  typedEarly: "",
  scannedEarly: [],
  /** Whether the scan being typed began so soon that its first characters may have been lost. */
  early: false,
  lastScan: "",
  lastScanAt: -Infinity,
  lastKeyAt: -Infinity,
  waiting: 0,
  leaving: false,
  /** Whether the server may be at another step than the one shown. */
  outOfStep: true,

  get field() {
    return document.getElementById("scanner");
  },

  get typed() {
    return station.listeningSince === null ? station.typedEarly : station.field.value;
  },

  awaitScan() {
    station.field.focus();
  },

  onKey(event) {
    const ends = event.key === "Enter" || event.key === "Tab";
    const shortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    const types = !shortcut && (event.key?.length === 1 || event.key === "Process" || event.key === "Dead");
    if (ends && !event.isComposing) {
      station.onEnd(event);
    } else if (types && (event.key !== " " || station.typed !== "")) {
      // A space on its own stays with the button or the box that has the focus.
      station.onCharacter(event);
    }
    station.dropGreen();
  },

  onCharacter(event) {
    if (station.typed === "") {
      station.early = station.listeningSince === null || event.timeStamp - station.listeningSince < station.BURST_MILLIS;
    }
    station.lastKeyAt = event.timeStamp;
    sessionStorage.setItem(station.UNANSWERED, "true");
    if (station.listeningSince === null) {
      event.preventDefault();
      station.typedEarly += event.key.length === 1 ? event.key : "";
    } else {
      station.awaitScan();
    }
  },

  onEnd(event) {
    const serial = station.typed;
    // Some scanners end with two keys. The second must not press a button, or pass for "no product".
    const secondEnding = serial === "" && event.timeStamp - station.lastScanAt < station.BURST_MILLIS;
    const ready = station.listeningSince !== null;
    if (serial === "" && !secondEnding && (event.key === "Tab" || event.target.matches("a, button"))) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (secondEnding) {
      return;
    }
    const repeated = serial === station.lastScan && event.timeStamp - station.lastScanAt < station.REPEAT_MILLIS;
    station.lastScan = serial;
    station.lastScanAt = event.timeStamp;
    if (ready) {
      // Cleared at once: a scanner types the next serial without waiting for the answer.
      station.field.value = "";
      station.send(serial, serial === "" ? event.timeStamp - station.listeningSince < station.BURST_MILLIS : station.early, repeated);
    } else {
      station.typedEarly = "";
      station.scannedEarly.push({ serial, repeated });
    }
    station.early = false;
  },

  send(serial, early, repeated) {
    station.resume();
    station.waiting++;
    station.show();
    scan([
      { name: "serial", value: serial },
      { name: "early", value: early ? "true" : "" },
      { name: "repeated", value: repeated ? "true" : "" },
    ]);
  },

  /** Without this, a grade that is scanned again for want of an answer could count for two positions. */
  resume() {
    const bookmark = sessionStorage.getItem(station.BOOKMARK);
    if (station.outOfStep && bookmark !== null) {
      station.waiting++;
      resumeAssembly([{ name: "bookmark", value: bookmark }]);
    }
    station.outOfStep = false;
  },

  resumeEnded(answered) {
    station.waiting--;
    if (answered) {
      station.keepPlace();
    } else {
      station.showUnanswered();
    }
    station.show();
  },

  keepPlace() {
    const bookmark = document.getElementById("bookmark").dataset.bookmark;
    if (bookmark) {
      sessionStorage.setItem(station.BOOKMARK, bookmark);
    } else {
      sessionStorage.removeItem(station.BOOKMARK);
    }
    sessionStorage.setItem(station.IN_HAND, !bookmark && document.querySelector(".answer :is(.pieces, .question, .which)") !== null);
    station.outOfStep = false;
  },

  /** Called when a scan's request has ended, with an answer or without. */
  scanEnded(answered) {
    station.waiting--;
    if (!answered) {
      station.showUnanswered();
    }
    station.answered(answered);
  },

  /** Called after each answer, to a scan or to a button. */
  answered(properly = true) {
    const overtaken = station.waiting > 0 || station.typed !== "";
    if (properly) {
      document.getElementById("unanswered").hidden = true;
      document.getElementById("forgotten").hidden = true;
      station.keepPlace();
    }
    if (properly && !overtaken) {
      sessionStorage.removeItem(station.UNANSWERED);
    }
    clearTimeout(station.greenTimer);
    station.greenTimer = setTimeout(station.dropGreen, station.GREEN_MILLIS);
    if (overtaken) {
      station.dropGreen();
    }
    station.awaitScan();
    station.show();
  },

  dropGreen() {
    document.querySelectorAll(".verdict.done").forEach((verdict) => verdict.remove());
  },

  showUnanswered() {
    station.outOfStep = true;
    document.querySelectorAll(".answer .verdict").forEach((verdict) => verdict.remove());
    document.getElementById("unanswered").hidden = false;
    matchfit.buzz();
  },

  state() {
    if (station.listeningSince === null || station.leaving) {
      return "loading";
    }
    if (!document.hasFocus()) {
      return "away";
    }
    if (station.waiting > 0) {
      return "checking";
    }
    return station.typed !== "" && performance.now() - station.lastKeyAt > station.UNSENT_MILLIS ? "unsent" : "ready";
  },

  show() {
    const state = station.state();
    if (state === "loading" || state === "away") {
      station.dropGreen();
    }
    const panel = document.getElementById("readiness");
    if (panel && panel.dataset.state !== state) {
      panel.dataset.state = state;
    }
  },

  /** A link to one assembly counts as a scan of its code, once. */
  openLinked() {
    const code = station.field.dataset.linked;
    if (code) {
      const address = new URL(location);
      address.searchParams.delete("number");
      history.replaceState(null, "", address);
      station.send(code, false, false);
    }
  },

  start() {
    station.listeningSince = performance.now();
    station.field.value = station.typedEarly;
    station.awaitScan();
    if (station.lostScan) {
      sessionStorage.removeItem(station.UNANSWERED);
      station.showUnanswered();
    }
    document.getElementById("forgotten").hidden = sessionStorage.getItem(station.IN_HAND) !== "true";
    sessionStorage.removeItem(station.IN_HAND);
    station.resume();
    station.openLinked();
    station.scannedEarly.forEach(({ serial, repeated }) => station.send(serial, true, repeated));
    station.field.addEventListener("input", () => {
      station.dropGreen();
      if (station.typed === "" && station.waiting === 0) {
        sessionStorage.removeItem(station.UNANSWERED);
      }
    });
    window.addEventListener("focus", () => {
      // What is in the field is the start of a scan whose end went to another window.
      station.field.value = "";
      station.listeningSince = performance.now();
      station.show();
    });
    window.addEventListener("blur", station.show);
    window.addEventListener("beforeunload", () => {
      station.leaving = true;
      station.show();
      // In case the user stops the next page from loading.
      setTimeout(() => (station.leaving = false), 30000);
    });
    setInterval(station.show, 250);
    station.show();
  },
};

// The page before this one was left, or ran out, with a scan under way.
station.lostScan = sessionStorage.getItem(station.UNANSWERED) !== null;
window.addEventListener("keydown", station.onKey, true);
// Through jQuery, so that it comes after PrimeFaces has set up what a request needs.
window.addEventListener("load", () => jQuery(station.start));
window.addEventListener("pageshow", (event) => event.persisted && location.reload());
