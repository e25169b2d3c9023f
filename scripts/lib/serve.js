// Serves dist/ until it is stopped.

import { host } from "./host.js";

const wanted = Number(process.env.PORT ?? 8080);
const site = await host({ port: wanted }).catch(() => {
  console.log(`Port ${wanted} is taken, so another is used.`);
  return host({});
});
console.log(`Leeway is at ${site.url} (Ctrl-C stops it)`);
