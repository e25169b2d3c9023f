// Finishes the index.html that Trunk has written, as assemble.js does for the published site.

import { readFileSync, writeFileSync } from "node:fs";

import { withMessages } from "./messages.js";

const file = `${process.env.TRUNK_STAGING_DIR}/index.html`;
const html = withMessages(readFileSync(file, "utf8"))
  // Trunk reloads the page from an inline script. The rest of the policy stays as it is published.
  .replace("script-src ", "script-src 'unsafe-inline' ")
  // A service worker would go on showing the page as it was before an edit.
  .replace(/<meta name="service-worker"[^>]*>/, "");
writeFileSync(file, html);
