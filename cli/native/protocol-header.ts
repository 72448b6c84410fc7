// core/protocol.ts, for C.
import { Answer, Ask, BALL_LENGTH } from "../../core/protocol.js";
import { type Constant, cEnum, header, upperSnake } from "./c-text.js";
import { STATUS_OF_CORE } from "./statuses.js";

const constantsOf = (prefix: string, enumeration: Record<string, string | number>): Constant[] =>
  Object.entries(enumeration).flatMap(([name, value]) =>
    typeof value === "number" ? [[`${prefix}_${upperSnake(name)}`, value] as const] : [],
  );

export const protocolHeader = () =>
  header(
    "SUNRISE_PROTOCOL_H",
    '#include "sunrise_types.h"',
    cEnum(constantsOf("ASK", Ask)),
    cEnum([...constantsOf("ANSWER", Answer), ["BALL_LENGTH", BALL_LENGTH]]),
    `static const sunrise_status STATUS_OF_CORE[] = {\n  ${STATUS_OF_CORE.join(",\n  ")},\n};`,
  );
