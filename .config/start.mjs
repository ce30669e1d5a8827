// `npm start` sets up and runs `verify`; `npm start -- ARGS` runs any other command.
const caller = process.env.INIT_CWD ?? process.cwd();
await import('./setup.mjs');
process.chdir(caller);
if (process.argv.length === 2) process.argv.push('verify');
await import('../dist/bundle/cli/main.js');
