// Usage: node serve.mjs FOLDER PORT
import { host } from "./host.mjs";

const [folder, port] = process.argv.slice(2);
const { url } = await host(folder, { port: Number(port) });
console.log(`Modular Orbits is at ${url} (Ctrl+C stops it)`);
