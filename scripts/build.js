// `npm run build`: installs what is missing, and writes dist/.

import { installBuildTools, installWasmBindgen } from "./setup.js";
import { complaintOf, fail } from "./shell.js";

const trunk = () => complaintOf("trunk", "build", "--config", "trunk.toml", "--locked");

installBuildTools();
let complaint = await trunk();
if (complaint && /failed (to )?download/i.test(complaint)) {
  installWasmBindgen();
  complaint = await trunk();
}
if (complaint !== undefined) fail("The build failed.");
