import type { Command } from "commander";

/** Values may start with a dash too: `-`, `-1e3`, `-i`, or a title such as "-p² scan". */
function looksLikeFlag(argument: string, command: Command): boolean {
  return (
    /^(?:--\S*$|--[\w-]+=|-(?![ij])[a-z]$)/i.test(argument) ||
    command.options.some(({ short }) => short && argument.startsWith(short))
  );
}

/** Commander takes whatever follows an option as its value, so `-o --reduced` would write a file of that name. */
export function refuseFlagAsValue(command: Command, args: string[]): void {
  for (let i = 0; i < args.length - 1 && args[i] !== "--"; i++) {
    const option = command.options.find(({ short, long }) => args[i] === short || args[i] === long);
    if (!option?.required) continue;
    const value = args[++i];
    if (!looksLikeFlag(value, command)) continue;
    command.error(
      `error: option '${option.flags}' needs a value, but the flag ${value} follows it; ` +
        `if that is the value, write ${option.long}=${value}`,
    );
  }
}
