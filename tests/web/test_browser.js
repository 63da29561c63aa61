// Every test of the page in one process, so that the browser starts only once.
import "./browser/screens.js";
import "./browser/pointer.js";
import "./browser/keeping.js";
import "./browser/files.js";
import "./browser/conduct.js";
