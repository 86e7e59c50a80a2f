// `npm start`: builds the page and serves it. The server is loaded second, once its packages are installed.

await import("./build.js");
await import("./cli.js");
