import assert from "node:assert/strict";
import { test } from "node:test";

import { closeDialog, copyLink, download, drag, openDialog, press, site, type, unfold, verdict, visit } from "./support/site.js";

test("a dragged target travels in the link", async (t) => {
  const page = await visit(t);
  const first = await verdict(page);
  assert.match(first, /^From 1988, 3,000 t a year can be caught for ever .* The most is 4,250 t\.$/);
  const entries = await page.evaluate(() => history.length);

  await drag(page, 200, -90);
  const dragged = await verdict(page);
  assert.match(dragged, /cannot be caught for ever.* goes below .* after \d+ years/);
  const link = await copyLink(page);
  assert.match(link, /\/some\/sub-path\/\?preset=toothfish&ssb=\d+&yield=\d+$/);
  await page.waitForURL(link);
  assert.equal(await page.evaluate(() => history.length), entries);

  assert.equal(await verdict(await visit(t, link)), dragged);
});

test("a scenario of one's own travels in a packed link and in a file", async (t) => {
  const page = await visit(t);
  await unfold(page, "Title, notes");
  await type(page, "Title", "Our stock");
  await unfold(page, "Biology and fishing");
  await type(page, "Steepness h", "0,6");
  const ours = await verdict(page);
  const link = await copyLink(page);
  assert.match(link, /\?s=2\./);
  assert.equal(await verdict(await visit(t, `${link}&utm_source=mail`)), ours);

  const other = await visit(t, "?preset=ricker");
  const open = async (buffer) => {
    const chooser = (await openDialog(other, "Your own")).locator("input[type=file]");
    await chooser.setInputFiles({ name: "a.json", mimeType: "text/plain", buffer });
  };
  await openDialog(page, "Export");
  await open(await download(page, "Save the scenario"));
  await other.getByText("Opened a.json").waitFor();
  assert.equal(await verdict(other), ours);
  await open(Buffer.from('{"version": 1, "modle": {}}'));
  await other.getByText("did you mean “model”").waitFor();
  assert.equal(await verdict(other), ours);
});

test("a faulty link says which fault, and the page stays usable", async (t) => {
  const source = await visit(t);
  await unfold(source, "Title, notes");
  await type(source, "Title", "Ours");
  await unfold(source, "Biology and fishing");
  await type(source, "Steepness h", "0.6");
  const link = (await copyLink(source)).slice(site.url.length);
  for (const [faulty, words] of [
    [link.slice(0, 30), "cut off"],
    [`${link.slice(0, 30)}AAAA${link.slice(34)}`, "corrupt"],
    [link.replace("s=2.", "s=3."), "newer Leeway"],
  ]) {
    const page = await visit(t, faulty);
    await page.getByText(words).waitFor();
    await press(page, "Dismiss");
    await type(page, "Catch at least (t)", "100");
    assert.match(await verdict(page), /100 t a year can/);
  }
});

test("with no clipboard, as on plain HTTP, a long link is still copied whole", async (t) => {
  const page = await visit(t, `?preset=tuna&notes=${[...Array(1500).keys()].join("-")}`);
  page.on("dialog", () => page.faults.push("a prompt"));
  await page.evaluate(() => {
    globalThis.clipboard = navigator.clipboard;
    Object.defineProperty(navigator, "clipboard", { value: undefined });
  });
  await openDialog(page, "Share");
  await page.getByText("mail or chat may cut it").waitFor();
  await press(page, "Copy link");
  await page.getByText("Link copied").waitFor();
  await closeDialog(page);
  const link = await page.evaluate(() => globalThis.clipboard.readText());
  assert.ok(link.length > 2000);
  assert.match(await (await visit(t, link)).locator(".scenario .notes").textContent(), /-1499$/);
});
