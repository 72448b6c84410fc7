import { Command } from "commander";

export const initCommand = new Command("init").summary("write a small spec to start from");
