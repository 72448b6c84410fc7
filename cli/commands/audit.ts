import { Command } from "commander";

export const auditCommand = new Command("audit").summary("check and typeset the systems derived from a spec");
