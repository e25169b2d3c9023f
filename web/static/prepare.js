// Chooses the language, and tells a browser that is too old so. It runs before start.js, and is
// written in the JavaScript of 2009 so that any browser can read it.

/**
 * @typedef {object} LanguageChoice
 * @property {string} tag
 * @property {boolean} isChosen Whether the link or the menu asked for it.
 * @property {string} [unknown] A tag that the link asked for in vain.
 * @property {string} noTranslation What to say if its file cannot be loaded.
 * @property {string} [fileName] English has none.
 * @property {Uint8Array} [file] start.js fetches it.
 */

(function () {
  /** The first versions that pass `isNewEnough`. docs/browsers.md says what decides each. */
  var OLDEST_BROWSERS = "Chrome 109, Edge 109, Firefox 121, Safari 16.4 (iOS 16.4).";
  var ENGLISH = "en";
  var PSEUDO = "en-XA";
  /** Where the menu of languages keeps its choice. */
  var STORAGE_KEY = "leeway-language";
  /** A module that declares a function type with a `v128` and an `externref`. */
  var MODERN_WASM = [0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 2, 123, 111, 0];

  var placeholder = /** @type {HTMLElement} */ (document.getElementById("loading"));
  /** @type {Record<string, Record<string, string>>} The messages of shell.ftl, by language. */
  var shells = JSON.parse(placeholder.getAttribute("data-languages") || "{}");

  /**
   * The language that serves a tag: `es` for `es-CL`.
   * @param {string} tag
   * @returns {string | undefined}
   */
  function served(tag) {
    var wanted = tag.toLowerCase();
    var known = Object.keys(shells).concat(PSEUDO);
    var lowered = known.join().toLowerCase().split(",");
    return known[lowered.indexOf(wanted)] || known[lowered.indexOf(wanted.split(/[-_]/)[0])];
  }

  /** @type {(tags: readonly string[]) => string | undefined} */
  function firstServed(tags) {
    return tags.map(served).filter(Boolean)[0];
  }

  /** The values of `lang` in the address, before or after its `#`. */
  function askedByLink() {
    var parameters = location.href.match(/[?#&]lang=[^&#]+/g) || [];
    return parameters.map(function (parameter) {
      return parameter.slice("&lang=".length);
    });
  }

  function remembered() {
    try {
      return served(localStorage.getItem(STORAGE_KEY) || "");
      // eslint-disable-next-line no-unused-vars -- An old browser needs the name.
    } catch (refusal) {
      return undefined;
    }
  }

  /** A browser that knows module workers reads the option `type`. The address starts nothing. */
  function hasModuleWorkers() {
    var isRead = false;
    var options = Object.defineProperty({}, "type", {
      get: function () {
        isRead = true;
        throw new Error("No worker is wanted.");
      }
    });
    try {
      new Worker("data:,", options).terminate();
      // eslint-disable-next-line no-unused-vars -- An old browser needs the name.
    } catch (stop) {
      return isRead;
    }
    return false;
  }

  function isNewEnough() {
    return (
      "WebAssembly" in window &&
      WebAssembly.validate(new Uint8Array(MODERN_WASM)) &&
      "HTMLDialogElement" in window &&
      "MathMLElement" in window &&
      CSS.supports("selector(:has(a))") &&
      CSS.supports("(height: 100dvh) and (inset: 0) and (translate: 0)") &&
      matchMedia("(width >= 0px)").matches &&
      hasModuleWorkers()
    );
  }

  var asked = askedByLink();
  var linked = firstServed(asked);
  var chosen = linked || remembered();
  var tag = chosen || firstServed(navigator.languages || [navigator.language || ""]) || ENGLISH;
  var words = shells[tag] || shells[ENGLISH];
  document.documentElement.lang = tag;
  var description = document.querySelector("meta[name=description]");
  if (description) description.setAttribute("content", words.shell_description);

  if (!isNewEnough()) {
    placeholder.textContent = words.shell_old_browser + " " + OLDEST_BROWSERS;
    return;
  }
  placeholder.textContent = words.shell_loading;
  placeholder.setAttribute("data-failed", words.shell_failed);

  /** @type {LanguageChoice} */
  var choice = {
    tag: tag,
    isChosen: Boolean(chosen),
    unknown: linked ? undefined : asked[0],
    noTranslation: words.shell_no_translation,
    fileName: tag === ENGLISH || tag === PSEUDO ? undefined : tag + ".txt"
  };
  Reflect.set(window, "leewayLanguage", choice);
})();
