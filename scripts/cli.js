#!/usr/bin/env node
// `npx bitwalk [--port N]`: serves the built page on this computer only.

import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { parseArgs } from "node:util";

import sirv from "sirv";

import { ROOT, fail } from "./shell.js";

const USUAL_PORT = 8080;
const USAGE = `Usage: bitwalk [--port N]

Serves the bitwalk page on 127.0.0.1 and prints its address.
N is from 0 to 65535, where 0 takes any free port. The default is ${USUAL_PORT}, or a free one if that is taken.`;

function readFlags() {
  try {
    return parseArgs({ options: { port: { type: "string" }, help: { type: "boolean", short: "h" } } }).values;
  } catch (error) {
    return fail(`${Object(error).message}\n\n${USAGE}`);
  }
}

/** @param {number} port */
async function serve(port) {
  const server = createServer(sirv(join(ROOT, "dist"), { dev: true })).listen(port, "127.0.0.1");
  await once(server, "listening");
  console.log(`bitwalk is at http://127.0.0.1:${Object(server.address()).port}/`);
}

const { port, help } = readFlags();
if (help) {
  console.log(USAGE);
} else if (port === undefined) {
  await serve(USUAL_PORT).catch(() => serve(0));
} else if (!/^\d+$/.test(port) || Number(port) > 65535) {
  fail(`--port takes a whole number from 0 to 65535, and not "${port}".`);
} else {
  await serve(Number(port)).catch(({ code }) => fail(`Port ${port} cannot be used (${code}). Choose another with --port.`));
}
